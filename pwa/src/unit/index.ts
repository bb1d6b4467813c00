import { patientsInCare } from "../rules/capacity";
import { patientName } from "../rules/form/fields";
import { levelAtLeast } from "../rules/levels";
import { transports } from "../rules/units";
import { patientText } from "../session/patient-text";
import { type Entry, newId } from "../session/save";
import { state } from "../session/state";
import { clock } from "../session/time";
import { optionsOf } from "../ui";
import { zoned } from "../ui/zoned";
import type { RecordData } from "../wire/records";
import type { Patient, Unit } from "../wire/state";
import type { Care } from "../wire/terms";

export interface UnitProps {
  unit: Unit;
}

export const levelReached = (level: string): boolean => levelAtLeast(state(), level);

const waitStart = (patient: Patient) => Date.parse(patient.arrived_at ?? patient.added_at);

/** Longest wait first. A contested patient stays with both crews until an officer settles it. */
export function heldBy(unit: Unit): Patient[] {
  return state()
    .patients.filter(
      (patient) => patient.holder === unit.id || (patient.holder && patient.contested_by.includes(unit.id)),
    )
    .sort((a, b) => waitStart(a) - waitStart(b));
}

export const holding = (unit: Unit): number => patientsInCare(state(), unit);

/** The name if the form gives one, or else words that tell this patient from the crew's others. */
export function nameOf(patient: Patient): string {
  const { form } = patientText(patient);
  const name = form?.identity_unknown ? undefined : patientName(form);
  if (name) return name;
  const sameCall = state().patients.filter(
    (other) => other.unit === patient.unit && other.incident === patient.incident,
  );
  const number = sameCall.length > 1 ? ` ${sameCall.findIndex(({ id }) => id === patient.id) + 1}` : "";
  return patient.unit === state().me.unit ? `Patient${number}` : `${patient.unit}'s patient${number}`;
}

/** A stand-in for a call that came by radio with no number: "A801-5Jan-1403". */
export function madeUpCall(unit: Unit): string {
  const { day, time } = zoned(clock.now(), state().plan.time_zone);
  return `${unit.id}-${day.replace(" ", "")}-${time.replace(":", "")}`;
}

export const CARE_OPTIONS = optionsOf<Care>({ bls: "BLS", als: "ALS" });

export const usualCare = (unit: Unit): Care => (unit.type === "als" ? "als" : "bls");

export function newPatient(unit: Unit, care = usualCare(unit)): Extract<Entry, { kind: "patient.added" }> {
  const incident = unit.incident ?? heldBy(unit)[0]?.incident ?? madeUpCall(unit);
  return { kind: "patient.added", data: { patient: newId(), unit: unit.id, incident, care } };
}

/** An ambulance on a transport has a patient, even if dispatch set the status and nobody added one. */
export function lacksPatient(unit: Unit): boolean {
  const had = state().patients.some((patient) => patient.unit === unit.id && patient.incident === unit.incident);
  return transports(unit) && unit.patients.length === 0 && !had;
}

export type StatusChange = Omit<RecordData["unit.status"], "unit">;

export const statusEntry = (unit: Unit, change: StatusChange): Entry => ({
  kind: "unit.status",
  data: { unit: unit.id, ...change },
});
