import { degreesApart } from "../../crew/distance";
import { headingFor } from "../../rules/diversions";
import { transports } from "../../rules/units";
import { state } from "../../session/state";
import type { Incident, Unit } from "../../wire/state";
import { lessUrgent, urgency } from "./priority";

/** A call with no position comes last. */
const distanceBetween = ({ near: a }: Incident, { near: b }: Incident): number =>
  a && b ? degreesApart(a, b) : Number.MAX_VALUE;

/** One if the responders at a call have asked that its ambulance keep coming. */
const priorityRequests = (call: Incident): number => (call.priority_request ? 1 : 0);

/**
 * Ambulances on their way to a less urgent call: the least urgent first, then the one whose call is nearest.
 * A call with a Priority 1 request comes last.
 */
export function divertible(to: Incident): Unit[] {
  const ambulances = state().units.filter(transports);
  const heading = ambulances.flatMap((unit) => {
    const call = headingFor(state(), unit);
    return call && lessUrgent(call, to) ? [{ unit, call }] : [];
  });
  return heading
    .sort(
      ({ call: a }, { call: b }) =>
        priorityRequests(a) - priorityRequests(b) ||
        urgency(a) - urgency(b) ||
        distanceBetween(a, to) - distanceBetween(b, to),
    )
    .map(({ unit }) => unit);
}
