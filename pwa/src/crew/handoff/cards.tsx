import { useState } from "preact/hooks";
import { clockTime, count, msSince } from "../../display";
import { StopSheet } from "../../display/stop-sheet";
import { isOpen, termsOf } from "../../rules/handoffs";
import { byId } from "../../rules/lists";
import { href } from "../../session/route";
import { save } from "../../session/save";
import { markSeen, seen } from "../../session/seen";
import { state, waiting } from "../../session/state";
import { Badge, Button, Card, Notice } from "../../ui";
import type { UnitProps } from "../../unit";
import type { Handoff } from "../../wire/state";
import { Accept } from "./accept";

type Props = UnitProps & { handoff: Handoff };

const NEWS_MS = 30 * 60_000;

/** Whether a request has expired. The phone works this out itself, so it needs no signal. */
const ranOut = (handoff: Handoff) =>
  handoff.expired || (isOpen(handoff) && handoff.expires_at && msSince(handoff.expires_at) >= 0);

function progress(handoff: Handoff, giving: boolean): string {
  const unsent = waiting.value.some(
    ({ record }) => record.kind === "handoff.requested" && record.data.handoff === handoff.id,
  );
  if (unsent) return "Not sent yet. With no signal, ask by radio and show the QR code.";
  if (handoff.state === "requested") return "Waiting for the duty officer.";
  return `Approved by ${handoff.decided_by}. ${giving ? `Stay until ${handoff.to_unit} accepts.` : "Accept once you have the patient."}`;
}

function OpenHandoff({ unit, handoff }: Props) {
  const { id, from_unit, to_unit, patients, expires_at } = handoff;
  const giving = from_unit === unit.id;
  const approved = handoff.state === "approved";
  const end = (kind: "handoff.cancelled" | "handoff.declined", toast: string) => () =>
    save(kind, { handoff: id }, { toast });
  return (
    <Card
      tone={approved ? "ok" : "warn"}
      title={giving ? `Handoff to ${to_unit}` : `Handoff from ${from_unit}`}
      aside={<Badge tone={approved ? "ok" : "warn"}>{approved ? "Approved" : "Requested"}</Badge>}
    >
      <p class="small">
        <strong>{count(patients.length, "BLS patient")}.</strong> {progress(handoff, giving)}{" "}
        {expires_at && <span class="muted">Expires {clockTime(expires_at)}.</span>}
      </p>
      <div class="pair">
        {giving ? (
          <Button href={href("give", id, to_unit, ...patients)}>Show QR code</Button>
        ) : (
          <Accept unit={unit} handoff={handoff} approved={approved} />
        )}
        {giving ? (
          <Button onClick={end("handoff.cancelled", "Request cancelled")}>Cancel request</Button>
        ) : (
          <Button onClick={end("handoff.declined", "Handoff declined")}>Decline</Button>
        )}
      </div>
    </Card>
  );
}

function outcome(handoff: Handoff): string {
  const { from_unit, to_unit } = handoff;
  if (handoff.state === "accepted") return `${to_unit} took over at ${clockTime(handoff.since)}`;
  if (ranOut(handoff)) return `The handoff from ${from_unit} to ${to_unit} expired`;
  if (handoff.state === "denied") return `${handoff.decided_by} denied the handoff to ${to_unit}`;
  return handoff.state === "declined"
    ? `${to_unit} declined the handoff`
    : `The handoff from ${from_unit} was cancelled`;
}

function EndedHandoff({ unit, handoff }: Props) {
  const [stopped, setStopped] = useState(false);
  const accepted = handoff.state === "accepted";
  const giving = handoff.from_unit === unit.id;
  const left = unit.patients.length
    ? `You still hold ${count(unit.patients.length, "patient")}.`
    : "You hold nobody now. Clear when you leave.";
  return (
    <Notice tone={accepted ? "ok" : "warn"} title={outcome(handoff)}>
      <p>{giving ? left : `${handoff.from_unit} keeps the patient.`}</p>
      {!accepted && (
        <div class="pair">
          <Button onClick={() => markSeen(handoff.id)}>Got it</Button>
          <Button onClick={() => setStopped(true)}>{giving ? "Hand off anyway" : "Accept anyway"}</Button>
        </div>
      )}
      {stopped && (
        <StopSheet
          title="This request has ended"
          reasons={[`${outcome(handoff)}. A new request is needed.`]}
          fact={() => ({ kind: giving ? "handoff.given" : "handoff.accepted", data: termsOf(handoff) })}
          onClose={() => setStopped(false)}
        />
      )}
    </Notice>
  );
}

/**
 * Whether to tell this crew that a handoff ended: only if they did not end it, it is recent, and they are still at that
 * hospital.
 */
function isNews({ unit, handoff }: Props): boolean {
  const giving = handoff.from_unit === unit.id;
  if (unit.hospital !== handoff.hospital || seen(handoff.id) || (!isOpen(handoff) && msSince(handoff.since) > NEWS_MS))
    return false;
  // A unit that is back with its next patient has no use for news of its last visit.
  if (!unit.arrived_at || Date.parse(handoff.since) < Date.parse(unit.arrived_at)) return false;
  if (handoff.state === "accepted") return giving;
  const movedOn = handoff.patients.some(
    (id) => (byId(state().patients, id)?.holder ?? (giving ? "" : handoff.from_unit)) !== handoff.from_unit,
  );
  const askedAgain = state().handoffs.some(
    (other) => other !== handoff && isOpen(other) && other.patients.some((id) => handoff.patients.includes(id)),
  );
  return !movedOn && !askedAgain && (giving || handoff.state !== "declined");
}

export function Handoffs({ unit }: UnitProps) {
  const own = state().handoffs.filter(({ from_unit, to_unit }) => from_unit === unit.id || to_unit === unit.id);
  return (
    <>
      {own.map((handoff) =>
        isOpen(handoff) && !ranOut(handoff) ? (
          <OpenHandoff key={handoff.id} unit={unit} handoff={handoff} />
        ) : (
          isNews({ unit, handoff }) && <EndedHandoff key={handoff.id} unit={unit} handoff={handoff} />
        ),
      )}
    </>
  );
}
