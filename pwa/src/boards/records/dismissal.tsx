import { clockTime } from "../../display";
import { api } from "../../session";
import { patientPath } from "../../session/patient-text";
import { Button, useLoad } from "../../ui";
import type { PatientReply } from "../../wire/replies";
import { saveAndClose } from "../parts/sheets";

/** A dismissed patient is on no board, so the server is asked who they were. */
function Who({ id }: { id: string }) {
  const { value, error } = useLoad(() => api<PatientReply>(patientPath(id)));
  if (!value) return <p class="muted">{error ? "The patient's details did not load." : "Loading the patient"}</p>;
  return (
    <p>
      {value.unit}'s patient from call {value.incident}, added {clockTime(value.added_at)}.
    </p>
  );
}

export function UndoDismissal({ record, patient }: { record: string; patient: unknown }) {
  const data = { record, void: true, reason: "Dismissed by mistake" };
  return (
    <>
      {typeof patient === "string" && <Who id={patient} />}
      <Button kind="primary" onClick={() => saveAndClose([{ kind: "record.amended", data }], "Dismissal undone")}>
        Undo the dismissal
      </Button>
    </>
  );
}
