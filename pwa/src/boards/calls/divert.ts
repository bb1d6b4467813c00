import { state } from "../../app/state";
import { degreesApart } from "../../crew/distance";
import { transports } from "../../crew/unit";
import { byId } from "../../rules/lists";
import type { Incident, Unit } from "../../wire/state";
import { lessUrgent, urgency } from "./priority";

/** The call that a unit has yet to reach, and would give up for another. */
export function headingFor({ status, incident, assignments }: Unit): Incident | undefined {
  if (status !== "dispatched" && status !== "en_route") return undefined;
  const call = byId(
    state().incidents,
    assignments.findLast((each) => each.incident && !each.extra)?.incident ?? incident,
  );
  return call?.closed_at ? undefined : call;
}

/** A call with no position comes last. */
const apart = ({ near: a }: Incident, { near: b }: Incident): number =>
  a && b ? degreesApart(a, b) : Number.MAX_VALUE;

/** One if the responders at a call have asked that its ambulance keep coming. */
const pleas = (call: Incident): number => (call.priority_request ? 1 : 0);

/**
 * Ambulances on their way to a less urgent call: the least urgent first, then the one whose call is nearest. A call with
 * a Priority 1 request comes last.
 */
export function divertible(to: Incident): Unit[] {
  const ambulances = state().units.filter(transports);
  const heading = ambulances.flatMap((unit) => {
    const call = headingFor(unit);
    return call && lessUrgent(call, to) ? [{ unit, call }] : [];
  });
  return heading
    .sort(({ call: a }, { call: b }) => pleas(a) - pleas(b) || urgency(a) - urgency(b) || apart(a, to) - apart(b, to))
    .map(({ unit }) => unit);
}

/** The call that would have no ambulance if this unit were sent to `instead`. */
export function leftWaiting(unit: Unit, instead?: string): Incident | undefined {
  const call = headingFor(unit);
  const others = call?.units.some(({ id, transport }) => transport && id !== unit.id);
  return transports(unit) && call?.id !== instead && !others ? call : undefined;
}
