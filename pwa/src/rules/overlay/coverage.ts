import type { Incident, State, Unit } from "../../wire/state";
import type { Instant } from "../../wire/terms";
import { addOnce, byId } from "../lists";
import { transports } from "../units";

// How a unit's coming and going changes a call.

export const incidentIn = (state: State, id: string): Incident =>
  addOnce(state.incidents, { id, pending: false, units: [] });

/** The calls that count on a unit, and that it has not reached. */
export const callsAwaiting = (state: State, unit: Unit): Incident[] =>
  state.incidents.filter((call) => byId(call.units, unit.id)?.arrived === false);

const hasAmbulance = (call: Incident): boolean => call.units.some(({ transport }) => transport);

export const needsAmbulance = (call: Incident): boolean =>
  Boolean(call.opened_at) && !call.closed_at && !hasAmbulance(call);

/** Whether a call still shows what its first responders have asked for, and which ambulance it has lost. */
export const showsRequests = (call: Incident): boolean =>
  !call.closed_at && !call.units.some(({ transport, arrived }) => transport && arrived);

export function clearRequests(call: Incident): void {
  Object.assign(call, { reassigned: undefined, priority_request: undefined, suggestion: undefined });
}

export function joinCall(state: State, unit: Unit, id: string, arrived: boolean): void {
  // A crew sees only its own calls, so one that it lacks may well exist, with an ambulance on the way.
  const call = state.me.role === "crew" ? byId(state.incidents, id) : incidentIn(state, id);
  if (!call) return;
  const listed = addOnce(call.units, { id: unit.id, transport: transports(unit), arrived });
  if (listed.transport) call.pending = false;
  if (call.reassigned?.unit === unit.id) call.reassigned = undefined;
  if (!arrived) return;
  Object.assign(listed, { arrived, eta: undefined });
  call.alone = undefined;
  if (listed.transport) clearRequests(call);
}

/** Ends a unit's part in a call. One that was stood down on the way leaves the call covered. */
export function leaveCall(call: Incident, unit: Unit): void {
  call.units = call.units.filter(({ id }) => id !== unit.id);
}

/** Takes a unit off a call that still needs it. */
export function loseUnit(call: Incident, unit: Unit, at: Instant): void {
  leaveCall(call, unit);
  if (!transports(unit) || !showsRequests(call)) return;
  call.reassigned = { unit: unit.id, at };
  call.pending = needsAmbulance(call);
}

/** Takes a unit off every call that awaits it, but one. */
export function loseUnitElsewhere(state: State, unit: Unit, kept: string | undefined, at: Instant): void {
  for (const call of callsAwaiting(state, unit)) if (call.id !== kept) loseUnit(call, unit, at);
}
