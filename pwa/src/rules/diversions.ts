import type { Incident, State, Unit } from "../wire/state";
import { byId } from "./lists";
import { transports } from "./units";

/** The call that a unit has yet to reach, and would give up for another. */
export function headingFor(state: State, { status, incident, assignments }: Unit): Incident | undefined {
  if (status !== "dispatched" && status !== "en_route") return undefined;
  const latest = assignments.findLast((each) => each.incident && !each.extra);
  const call = byId(state.incidents, latest?.incident ?? incident);
  return call?.closed_at ? undefined : call;
}

/** The call that would have no ambulance if this unit were sent to `instead`. */
export function leftWaiting(state: State, unit: Unit, instead?: string): Incident | undefined {
  const call = headingFor(state, unit);
  const others = call?.units.some(({ id, transport }) => transport && id !== unit.id);
  return transports(unit) && call?.id !== instead && !others ? call : undefined;
}
