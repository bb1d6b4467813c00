import type { HandoffTerms } from "../wire/records";
import type { Handoff, State } from "../wire/state";
import { byId } from "./lists";

export const isOpen = (handoff: Handoff): boolean => handoff.state === "requested" || handoff.state === "approved";

/** Whether a handoff is open and has not expired. With no signal, the state does not say that it has. */
export const inForce = (handoff: Handoff, now: number): boolean =>
  isOpen(handoff) && (!handoff.expires_at || now < Date.parse(handoff.expires_at));

/** The officer whose approval in the app still stands. */
export function approvingOfficer(state: State, id: string, now: number): string | undefined {
  const handoff = byId(state.handoffs, id);
  return handoff?.state === "approved" && inForce(handoff, now) ? handoff.decided_by : undefined;
}

export const termsOf = ({ id, from_unit, to_unit, hospital, patients }: Handoff): HandoffTerms => ({
  handoff: id,
  from_unit,
  to_unit,
  hospital,
  patients,
});
