import { MapPin } from "lucide-preact";
import { useState } from "preact/hooks";
import { clockTime, determinantWords, Erased } from "../../display";
import type { LabelledLine } from "../../patient/summary";
import { Lines } from "../../patient/view";
import { byId } from "../../rules/lists";
import { api } from "../../session";
import { state } from "../../session/state";
import { Button, Loaded, Notice, Sheet } from "../../ui";
import type { IncidentReply } from "../../wire/replies";
import type { Incident } from "../../wire/state";
import { transferWords } from "../dispatch/card";
import { ChooseSheet } from "../dispatch/choose";
import { EditSheet } from "../dispatch/edit";
import { ContactLog } from "../dispatch/held";
import { may } from "../parts/rights";
import { closeSheet, openSheet, saveAndClose } from "../parts/sheets";

export function comingTo({ units }: Incident): string {
  const coming = units
    .filter(({ arrived }) => !arrived)
    .map(({ id, eta }) => (eta ? `${id} (ETA ${clockTime(eta)})` : id));
  return coming.length ? `On the way: ${coming.join(", ")}.` : "No unit is on the way.";
}

function placeLines({ location, phone, patient_location }: IncidentReply): LabelledLine[] {
  const left: LabelledLine[] = patient_location ? [["Patient left at", patient_location]] : [];
  const caller: LabelledLine[] = phone ? [["Caller's phone", phone]] : [];
  return [["Address", location || "None recorded"], ...caller, ...left];
}

/** Reading an address is audited, so it is fetched only when asked for. */
function Address({ call }: { call: string }) {
  const [wanted, setWanted] = useState(false);
  const load = () => api<IncidentReply>(`/incidents/${encodeURIComponent(call)}`);
  if (wanted)
    return <Loaded load={load}>{(reply) => (reply.erased ? <Erased /> : <Lines lines={placeLines(reply)} />)}</Loaded>;
  return (
    <Button icon={MapPin} onClick={() => setWanted(true)}>
      Show address
    </Button>
  );
}

function factsOf({
  opened_at,
  closed_at,
  determinant,
  pattern,
  transfer,
  held_at,
  units,
  reassigned,
}: Incident): LabelledLine[] {
  const facts = {
    Opened: opened_at && clockTime(opened_at),
    Closed: closed_at && clockTime(closed_at),
    Determinant: [determinantWords(determinant), pattern].filter(Boolean).join(" · "),
    Transfer: transfer && `Code ${transfer.code} · ${transferWords(transfer)}`,
    Held: held_at && clockTime(held_at),
    Reached: units.flatMap(({ id, arrived }) => (arrived ? [id] : [])).join(", "),
    "Sent elsewhere": reassigned && `${reassigned.unit} at ${clockTime(reassigned.at)}`,
  };
  return Object.entries(facts).filter((line): line is LabelledLine => Boolean(line[1]));
}

/** Closing a call does not turn a unit round, so the toast names any that are still on their way. */
function closeCall({ id, units }: Incident): Promise<void> {
  const coming = units.filter(({ arrived }) => !arrived).map((unit) => unit.id);
  const reminder = coming.length ? `. Tell ${coming.join(", ")}, still on the way.` : "";
  return saveAndClose([{ kind: "incident.closed", data: { incident: id } }], `Call ${id} closed${reminder}`);
}

export function CallSheet({ id }: { id: string }) {
  const call = byId(state().incidents, id);
  return (
    <Sheet title={`Call ${id}`} onClose={closeSheet}>
      {call && <Lines lines={factsOf(call)} />}
      {call?.alone && <Notice tone="warn">The patient has been alone since {clockTime(call.alone.since)}.</Notice>}
      <p>{call ? comingTo(call) : "This call has finished."}</p>
      {call?.contacts && <ContactLog call={call} />}
      <Address call={id} />
      {call && may("assignment.made") && (
        <div class="board-actions">
          {!call.closed_at && (
            <Button kind="danger" onClick={() => closeCall(call)}>
              Close call
            </Button>
          )}
          <Button onClick={() => openSheet(<EditSheet call={call} />)}>Edit call</Button>
          <Button kind="primary" onClick={() => openSheet(<ChooseSheet id={id} />)}>
            Assign a unit
          </Button>
        </div>
      )}
    </Sheet>
  );
}
