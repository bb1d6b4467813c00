import { BellRing, Phone, Timer } from "lucide-preact";
import { useEffect, useState } from "preact/hooks";
import { clockTime, msSince } from "../../display";
import { chime } from "../../push/chime";
import { choices } from "../../push/choices";
import { followLink } from "../../session/route";
import { Badge, Button, Check, Chips, Field, Form, Sheet } from "../../ui";
import type { Incident } from "../../wire/state";
import { useDeskAdvice } from "../parts/advice";
import { may } from "../parts/rights";
import { closeSheet, saveAndClose } from "../parts/sheets";
import { currentAdvice, holdIsOver, pendingCalls } from "./advice";
import { listUnits } from "./assignments";
import { markCall } from "./keys";
import { useCallText } from "./text";
import "./dispatch.css";

const OUTCOMES = [
  { value: "reached", label: "Reached" },
  { value: "missed", label: "Not reached" },
];

export function Countdown({ until }: { until: string }) {
  const seconds = Math.max(0, Math.ceil(-msSince(until) / 1000));
  return (
    <Badge tone={seconds < 300 ? "high" : "neutral"} icon={Timer}>
      <span class="numeric">
        {Math.floor(seconds / 60)}:{String(seconds % 60).padStart(2, "0")} left
      </span>
    </Badge>
  );
}

const Note = ({ call, record }: { call: string; record: string }) => <bdi>{useCallText(call).notes[record]}</bdi>;

function contactWords(reached: boolean, changed?: boolean): string {
  if (changed) return "Patient has changed.";
  return reached ? "Reached." : "Not reached.";
}

export function ContactLog({ call: { id, contacts = [] } }: { call: Incident }) {
  if (contacts.length === 0) return <p class="muted">The caller has not been called back.</p>;
  return (
    <ul class="calls-log" aria-label="Calls back">
      {contacts.map(({ record, at, by, reached, changed }) => (
        <li key={record}>
          <span class="muted">
            {clockTime(at)} {by}:
          </span>{" "}
          <strong>{contactWords(reached, changed)}</strong>{" "}
          {may("incident.contacted") && <Note call={id} record={record} />}
        </li>
      ))}
    </ul>
  );
}

/** The field is free text, so only what is plainly one number is offered for dialling. */
function Dial({ phone }: { phone: string }) {
  const digits = phone.replace(/[\s().-]/g, "");
  return (
    <div class="spread">
      <bdi class="board-name grow">{phone}</bdi>
      {/^\+?\d{7,15}$/.test(digits) && (
        <Button icon={Phone} href={`tel:${digits}`}>
          Dial
        </Button>
      )}
    </div>
  );
}

export function ContactSheet({ id }: { id: string }) {
  const { phone } = useCallText(id);
  const [outcome, setOutcome] = useState("reached");
  const [note, setNote] = useState("");
  const [changed, setChanged] = useState(false);
  const reached = outcome === "reached";
  const data = { incident: id, reached, changed: (reached && changed) || undefined, note: note.trim() || undefined };
  const submit = () =>
    saveAndClose([{ kind: "incident.contacted", data }], data.changed ? `Call ${id} released` : "Call back logged");
  return (
    <Sheet title={`Call back for call ${id}`} onClose={closeSheet}>
      {phone ? <Dial phone={phone} /> : <p>This desk has no number for the caller.</p>}
      <Form onSubmit={submit}>
        <Chips label="The caller was" options={OUTCOMES} value={outcome} onChange={setOutcome} />
        <Field label="Note" value={note} onInput={setNote} maxLength={500} />
        {reached && (
          <Check checked={changed} onChange={setChanged}>
            The patient has changed: release the hold
          </Check>
        )}
        <Button kind="primary" submit>
          Save call back
        </Button>
      </Form>
    </Sheet>
  );
}

function whyHoldIsOver(call: Incident): string {
  const units = currentAdvice(call)?.advice.units ?? [];
  if (call.contacts?.some(({ changed }) => changed)) return "The patient has changed.";
  return units.length ? `${listUnits(units)} can go.` : "It should wait no longer.";
}

function EndedHold({ call, onShow }: { call: Incident; onShow?: () => void }) {
  useEffect(() => {
    if (choices.peek().sound && !choices.peek().offDuty && may("assignment.made")) chime();
  }, []);
  const show = () => {
    if (onShow) onShow();
    else followLink("calls");
    requestAnimationFrame(() => markCall(call.id));
  };
  return (
    <div class="spread">
      <BellRing class="toned" size={22} aria-hidden />
      <p class="grow">
        <strong class="toned">Held call {call.id} has come up.</strong> {whyHoldIsOver(call)}
      </p>
      <Button label={`Show call ${call.id}`} onClick={show}>
        Show
      </Button>
    </div>
  );
}

function EndedHolds({ onShow }: { onShow?: () => void }) {
  useDeskAdvice();
  return (
    <div class="calls-up tone-danger" role="alert">
      {pendingCalls()
        .filter(holdIsOver)
        .map((call) => (
          <EndedHold key={call.id} call={call} onShow={onShow} />
        ))}
    </div>
  );
}

/** Held calls that should now be sent. Advice is asked for only while a call is held. */
export const HeldCallsDue = ({ onShow }: { onShow?: () => void }) =>
  pendingCalls().some(({ held_at }) => held_at) ? <EndedHolds onShow={onShow} /> : null;
