import { useState } from "preact/hooks";
import { hospitalName, TimeField } from "../display";
import { save } from "../session/save";
import { nowInstant } from "../session/time";
import { Button, Field, Form, Loaded, Sheet } from "../ui";
import type { Patient } from "../wire/state";
import type { Instant } from "../wire/terms";

/** Transfer of care with its time, the nurse's name and a signature, all optional. */
export function TransferSheet({
  patient,
  hospital,
  onClose,
}: {
  patient: Patient;
  hospital: string;
  onClose: () => void;
}) {
  const [at, setAt] = useState<Instant>();
  const [name, setName] = useState("");
  const [signature, setSignature] = useState<string>();
  const submit = async () => {
    const data = { patient: patient.id, hospital, received_by: name.trim() || undefined, signature };
    if (await save("patient.transferred", data, { at, toast: "Transfer of care saved" })) onClose();
  };
  return (
    <Sheet title="Transfer of care" onClose={onClose}>
      <p class="muted">
        {patient.unit}'s patient, call {patient.incident}, to {hospitalName(hospital)}
      </p>
      <Form onSubmit={submit}>
        <Field label="Received by" value={name} onInput={setName} maxLength={64} hint="The nurse's name" />
        <Loaded load={() => import("./signature")}>{({ Signature }) => <Signature onChange={setSignature} />}</Loaded>
        <TimeField label="Time" value={at ?? nowInstant()} onChange={setAt} />
        <Button kind="primary" submit>
          Save transfer of care
        </Button>
      </Form>
    </Sheet>
  );
}
