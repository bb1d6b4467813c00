import type { State } from "../../wire/state";
import { addOnce, byId } from "../lists";
import type { Effects } from "./effect";
import { setStatus } from "./status";

/** The `since` of a unit that the server has told this phone nothing about. */
export const NEVER = new Date(0).toISOString();

/** What a unit starts with when a record brings it into view before the server has. */
export const blankUnit = () => ({ since: NEVER, assignment: null, assignments: [], patients: [], crew: [] });

function signOff(state: State): void {
  const unit = byId(state.units, state.me.unit);
  if (unit) unit.crew = unit.crew.filter((name) => name !== state.me.name);
  state.me.unit = undefined;
}

export const unitEffects: Effects = {
  "crew.signed_on"(state, data) {
    const listed = byId(state.roster.units, data.unit);
    if (!listed) return;
    signOff(state);
    state.me.unit = listed.id;
    addOnce(state.units, { ...listed, ...blankUnit(), status: "available" }).crew.push(state.me.name);
  },
  "crew.signed_off": signOff,
  "unit.status": setStatus,
  "unit.delayed"(state, data) {
    const unit = byId(state.units, data.unit);
    if (unit?.arrived_at) unit.delay = data.reason;
  },
};
