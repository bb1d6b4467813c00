import { state } from "../../app/state";
import { byId } from "../../rules/lists";
import { count } from "../../ui";
import type { HandoffTerms } from "../../wire/records";
import type { Handoff, Patient, UnitAtHospital } from "../../wire/state";
import { levelReached, nameOf } from "../unit";

export const termsOf = ({ id, from_unit, to_unit, hospital, patients }: Handoff): HandoffTerms => ({
  handoff: id,
  from_unit,
  to_unit,
  hospital,
  patients,
});

/** Why these patients cannot be handed to anyone, as far as this phone knows. The server has the last word. */
export function patientStops(patients: Patient[]): string[] {
  const { plan } = state();
  const from = byId(plan.levels, plan.handoff?.from_level);
  const stops = [
    from && !levelReached(from.id) && `Handoffs start at ${from.name}. Stay with your patient.`,
    ...patients.map(
      (patient) => patient.care !== "bls" && `${nameOf(patient)} needs ALS care, and must stay with you.`,
    ),
    ...patients.map((patient) => !patient.form_rev && `${nameOf(patient)} has no short form. Complete it first.`),
  ];
  return stops.filter((stop) => typeof stop === "string");
}

export function placeStops(
  { id, holding, free }: Pick<UnitAtHospital, "id" | "holding" | "free">,
  patients: number,
): string[] {
  if (patients <= free) return [];
  return [
    `${id} already holds ${count(holding, "patient")} and has ${free ? `only ${count(free, "place")}` : "no place"} free.`,
  ];
}
