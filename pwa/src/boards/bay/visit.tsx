import { LogIn, LogOut, Phone } from "lucide-preact";
import { useState } from "preact/hooks";
import { clockTime } from "../../display";
import { save } from "../../session/save";
import { Button, Card, Field, Form, Sheet } from "../../ui";
import type { Hospital } from "../../wire/state";
import { myHospital } from "../parts/outstanding";
import { isOfficer, may } from "../parts/rights";
import { closeSheet, openSheet, saveAndClose } from "../parts/sheets";
import RecordSheet from "../records/sheet";

export function CheckIn({ hospital: { id, name } }: { hospital: Hospital }) {
  const here = myHospital()?.id === id;
  const toast = `${here ? "Checked out of" : "Checked in at"} ${name}`;
  return (
    <Button
      icon={here ? LogOut : LogIn}
      onClick={() => save("hospital.visited", { hospital: id, present: !here }, { toast })}
    >
      {here ? "Check out" : "Check in"}
    </Button>
  );
}

function ContactSheet({ hospital }: { hospital: string }) {
  const [note, setNote] = useState("");
  const submit = () =>
    saveAndClose(
      [{ kind: "hospital.contacted", data: { hospital, note: note.trim() || undefined } }],
      "Contact logged",
    );
  return (
    <Sheet title="Contact with the charge nurse" onClose={closeSheet}>
      <Form onSubmit={submit}>
        <Field label="What was said" value={note} onInput={setNote} multiline maxLength={2000} hint="Optional" />
        <Button kind="primary" submit>
          Save contact
        </Button>
      </Form>
    </Sheet>
  );
}

/** Who from the service is at the hospital, and when its charge nurse was last spoken to. */
export function Liaison({ hospital: { id, present, last_contact: last } }: { hospital: Hospital }) {
  const here = present.map(({ name, since }) => `${name} since ${clockTime(since)}`).join(", ");
  const read = () =>
    last && openSheet(<RecordSheet id={last.record} kind="hospital.contacted" at={last.at} title="Last contact" />);
  return (
    <Card title="Charge nurse">
      <p>{last ? `Last contact at ${clockTime(last.at)}, by ${last.by}.` : "No contact logged."}</p>
      <p class="muted small">{here ? `Here: ${here}.` : "No officer or chief has checked in."}</p>
      {may("hospital.contacted") && (
        <div class="pair">
          <Button icon={Phone} onClick={() => openSheet(<ContactSheet hospital={id} />)}>
            Log contact
          </Button>
          {last && isOfficer() && <Button onClick={read}>Read the note</Button>}
        </div>
      )}
    </Card>
  );
}
