import { Clock, FilePen, HeartHandshake, Stethoscope } from "lucide-preact";
import { useState } from "preact/hooks";
import { CorrectionSheet } from "../display";
import { CustodyChain } from "../patient/chain";
import { PatientDrafts } from "../patient/nemsis";
import { TransferSheet } from "../patient/transfer";
import { ShortFormView } from "../patient/view";
import { standing } from "../rules/overlay/amendments";
import { href } from "../session/route";
import { save } from "../session/save";
import { savedRecords } from "../session/state";
import { Button, Card, List, Row, Screen } from "../ui";
import { heldBy, nameOf } from "../unit";
import { Contested, FormButton, PatientBadges, WorseButton } from "../unit/patients";
import type { WireRecord } from "../wire/records";
import type { Patient, Unit } from "../wire/state";

/** A record as it stands, if this phone wrote it and so may amend it. */
function ownRecord(id: string | undefined): WireRecord | undefined {
  return standing(
    savedRecords.value.filter(({ record }) => record.id === id),
    savedRecords.value,
  )[0];
}

function Corrections({ patient }: { patient: Patient }) {
  const [open, setOpen] = useState<{ record: WireRecord; title: string }>();
  const added = ownRecord(patient.records.added);
  const transferred = ownRecord(patient.records.transferred);
  const care = patient.care === "als" ? "bls" : "als";
  const changeCare = ({ id, data }: WireRecord) =>
    save(
      "record.amended",
      { record: id, reason: "Level of care corrected", data: { ...data, care } },
      { toast: `Saved: ${care.toUpperCase()}` },
    );
  return (
    <>
      <List>
        {patient.form_rev && (
          <Row
            icon={FilePen}
            title="Update the short form"
            detail="Add vitals or mend a mistake"
            href={href("form", patient.id)}
          />
        )}
        {added && !patient.worse_at && (
          <Row
            icon={Stethoscope}
            title={`Change to ${care.toUpperCase()}`}
            detail="If the level of care was entered wrongly"
            onClick={() => changeCare(added)}
          />
        )}
        {transferred && (
          <Row
            icon={Clock}
            title="Correct the transfer of care"
            onClick={() => setOpen({ record: transferred, title: "Transfer of care" })}
          />
        )}
        {added && !transferred && (
          <Row
            icon={Clock}
            title="Added by mistake?"
            onClick={() => setOpen({ record: added, title: "Patient added" })}
          />
        )}
      </List>
      {open && (
        <CorrectionSheet
          record={open.record.id}
          at={open.record.at}
          title={open.title}
          onClose={() => setOpen(undefined)}
        />
      )}
    </>
  );
}

export function PatientScreen({ patient, unit }: { patient: Patient; unit?: Unit }) {
  const [signing, setSigning] = useState(false);
  const held = unit !== undefined && heldBy(unit).includes(patient);
  const hospital = held && patient.arrived_at ? patient.hospital : undefined;
  const dock = hospital && (
    <Button kind="primary" large icon={HeartHandshake} onClick={() => setSigning(true)}>
      Transfer with signature
    </Button>
  );
  return (
    <Screen title={nameOf(patient)} back="#/" dock={dock}>
      <PatientBadges patient={patient} />
      <Contested patient={patient} />
      <div class="pair">
        <FormButton patient={patient} />
        {held && <WorseButton patient={patient} />}
      </div>
      <Card title="Short form">
        <ShortFormView patient={patient} />
      </Card>
      <Card title="Custody">
        <CustodyChain patient={patient} />
        {unit && <PatientDrafts patient={patient} units={[unit.id]} />}
      </Card>
      <Corrections patient={patient} />
      {signing && hospital && <TransferSheet patient={patient} hospital={hospital} onClose={() => setSigning(false)} />}
    </Screen>
  );
}
