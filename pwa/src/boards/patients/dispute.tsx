import { patientLabel } from "../../display/options";
import { CustodyChain } from "../../patient/chain";
import { save } from "../../session/save";
import { Button, Card } from "../../ui";
import type { Patient } from "../../wire/state";
import { may } from "../parts/rights";

export function Settle({ patient, units, onSaved }: { patient: string; units: string[]; onSaved?: () => void }) {
  const settle = async (holder: string) => {
    if (await save("custody.settled", { patient, holder }, { toast: `Settled with ${holder}` })) onSaved?.();
  };
  return (
    <div class="pair">
      {units.map((unit) => (
        <Button key={unit} onClick={() => settle(unit)}>
          {unit} has the patient
        </Button>
      ))}
    </div>
  );
}

export function DisputeCard({ patient }: { patient: Patient }) {
  const holder = patient.holder ?? patient.chain.at(-1)?.unit ?? patient.unit;
  const units = [holder, ...patient.contested_by];
  return (
    <Card title="Custody in dispute" tone="danger">
      <p>
        {units.join(" and ")} each say that they took {patientLabel(patient)}. {holder} counts as the holder until a
        duty officer settles it.
      </p>
      <CustodyChain patient={patient} />
      {may("custody.settled") && <Settle patient={patient.id} units={units} />}
    </Card>
  );
}
