import type { Patient, State, Unit } from "../wire/state";

/** How many patients the plan lets a unit hold. */
export const capacityOf = ({ plan }: State, unit: Pick<Unit, "type">): number => plan.handoff?.capacity[unit.type] ?? 0;

/** How many patients count against a unit's limit: those that it holds, and those approved for it. */
export function placesTaken({ patients, handoffs }: State, unit: string): number {
  const approved = handoffs.filter((each) => each.state === "approved" && each.to_unit === unit);
  const promised = ({ id, holder }: Patient) =>
    approved.some((each) => each.from_unit === holder && each.patients.includes(id));
  return patients.filter((patient) => patient.holder === unit || promised(patient)).length;
}

/** How many patients a unit took by typed code at the hospital where it stands, whom nobody has named yet. */
export function unnamedHeld(state: State, unit: Unit): number {
  const taken = state.handoffs.filter(
    (each) => each.state === "accepted" && each.to_unit === unit.id && each.hospital === unit.hospital,
  );
  return taken.reduce((sum, handoff) => sum + (handoff.unnamed ?? 0), 0);
}

/** How many patients are in a crew's care, named or not. */
export const patientsInCare = (state: State, unit: Unit): number => unit.patients.length + unnamedHeld(state, unit);
