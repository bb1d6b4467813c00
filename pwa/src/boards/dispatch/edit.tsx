import { useState } from "preact/hooks";
import { Button, Form, Sheet } from "../../ui";
import type { RecordData } from "../../wire/records";
import type { Incident } from "../../wire/state";
import { closeSheet, saveAndClose } from "../parts/sheets";
import { BLANK, type Draft, detailsOf, faultsOf, isFaulty, type TextKey } from "./draft";
import { CallFields } from "./fields";
import { useCallText } from "./text";

const CLEARABLE = ["determinant", "pattern", "stations", "area", "highway", "position"] as const;

/** The state has the position only roughly. It is shown so that it can be emptied, and is not sent back unchanged. */
function draftOf({
  determinant = "",
  pattern = "",
  area = "",
  highway = "",
  stations,
  near,
  transfer,
}: Incident): Draft {
  const position = near ? `${near.lat}, ${near.lon}` : "";
  const draft = { ...BLANK, determinant, pattern, area, highway, position, stations: String(stations ?? "") };
  if (!transfer) return draft;
  const { code, from = "", to = "", miles, minutes, local = false, distant = false } = transfer;
  return { ...draft, transfer: true, code, from, to, miles: `${miles}`, minutes: `${minutes ?? ""}`, local, distant };
}

/** Only what was changed is sent, so another desk's edit of a different field stands. */
function updateOf(call: Incident, changes: Partial<Draft>): RecordData["incident.updated"] {
  const emptied = (key: TextKey) => changes[key]?.trim() === "";
  const clear = CLEARABLE.filter(emptied);
  return {
    ...detailsOf({ ...(call.transfer ? draftOf(call) : BLANK), ...changes }, call.id),
    ...(emptied("location") && { location: "" }),
    ...(emptied("phone") && { phone: "" }),
    ...(clear.length > 0 && { clear }),
  };
}

export function EditSheet({ call }: { call: Incident }) {
  const { location = "", phone = "" } = useCallText(call.id);
  const [changes, setChanges] = useState<Partial<Draft>>({});
  const stored = draftOf(call);
  // A new determinant outdates the pattern, unless one is chosen with it.
  const outdated = changes.determinant !== undefined && changes.determinant !== stored.determinant;
  const all = outdated ? { pattern: "", ...changes } : changes;
  const draft = { ...stored, location, phone, ...all };
  const faults = faultsOf(draft);
  const submit = () =>
    saveAndClose([{ kind: "incident.updated", data: updateOf(call, all) }], `Call ${call.id} updated`);
  return (
    <Sheet title={`Edit call ${call.id}`} onClose={closeSheet}>
      <Form onSubmit={submit}>
        <CallFields draft={draft} faults={faults} change={(more) => setChanges((was) => ({ ...was, ...more }))} />
        <Button kind="primary" submit disabled={isFaulty(faults) || Object.keys(changes).length === 0}>
          Save changes
        </Button>
      </Form>
    </Sheet>
  );
}
