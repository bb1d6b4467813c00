import type { PlanLevel } from "../wire/plan";
import type { HandoffTerms, RecordData } from "../wire/records";
import type { Handoff, Patient, State, Unit, UnitAtHospital } from "../wire/state";
import type { Instant } from "../wire/terms";
import { capacityOf, patientsInCare, unnamedHeld } from "./capacity";
import { approvingOfficer, inForce, isOpen } from "./handoffs";
import { levelRank } from "./levels";
import { byId } from "./lists";
import { committed, hospitalOf } from "./units";

/**
 * A reason not to hand patients over, as far as this phone knows. `code` is the server's own, with which it would
 * refuse the request or flag the fact.
 */
export type Stop =
  | { code: "not_permitted" | "not_approved" | "different_hospital" }
  | { code: "level_too_low"; from: PlanLevel }
  | { code: "not_bls" | "no_short_form" | "not_holder" | "custody_conflict"; patient: Patient }
  | { code: "over_capacity"; unit: string; holding: number; free: number };

/** The further reasons not to accept a scanned or typed code. The server never sees such a code. */
export type OfferStop = Stop | { code: "other_crew" | "old_code" } | { code: "ended"; handoff: Handoff };

/** What a scanned or typed code says of a handoff. */
export interface OfferedHandoff {
  terms: HandoffTerms;
  count: number;
  at: Instant;
  arrivals: { patient: Patient }[];
  approved_by?: string;
}

const when = <const T>(broken: unknown, stop: T): T[] => (broken ? [stop] : []);

export function levelStops({ plan, level: inForce }: State, level = inForce.id): Stop[] {
  const from = byId(plan.levels, plan.handoff?.from_level);
  if (!from) return [{ code: "not_permitted" }];
  return when(levelRank(plan, level) < levelRank(plan, from.id), { code: "level_too_low", from });
}

/** Why these patients cannot be handed to anyone. */
export const patientStops = (patients: Patient[]): Stop[] => [
  ...patients.flatMap((patient) => when(patient.care !== "bls", { code: "not_bls", patient })),
  ...patients.flatMap((patient) => when(!patient.form_rev, { code: "no_short_form", patient })),
];

const custodyStops = (patient: Patient, givenAway: boolean): Stop[] =>
  patient.holder ? when(givenAway, { code: "custody_conflict", patient }) : [{ code: "not_holder", patient }];

/** A plan with no handoffs sets no limit. */
const placesLeft = (state: State, unit: Unit, taken: number): number =>
  state.plan.handoff ? Math.max(0, capacityOf(state, unit) - taken) : Infinity;

const roomStops = ({ id, holding, free }: Pick<UnitAtHospital, "id" | "holding" | "free">, count: number): Stop[] =>
  when(count > free, { code: "over_capacity", unit: id, holding, free });

/** Why a request may not name this receiver, by the hospital's queue. */
export function receiverStops(state: State, terms: Pick<HandoffTerms, "hospital" | "to_unit" | "patients">): Stop[] {
  const receiver = byId(byId(state.hospitals, terms.hospital)?.units ?? [], terms.to_unit);
  return receiver ? roomStops(receiver, terms.patients.length) : [{ code: "different_hospital" }];
}

/** Why a unit should not accept a handoff that was requested in the app. */
export function acceptanceStops(
  state: State,
  unit: Unit,
  data: RecordData["handoff.accepted"],
  approved: boolean,
): Stop[] {
  const patients = state.patients.filter(({ id }) => data.patients?.includes(id));
  const holding = patientsInCare(state, unit);
  const free = placesLeft(state, unit, holding);
  return [
    // A handoff that was approved before the level fell may finish.
    ...(approved ? [] : levelStops(state)),
    ...patientStops(patients),
    ...patients.flatMap((patient) =>
      custodyStops(patient, patient.holder !== data.from_unit && patient.holder !== unit.id),
    ),
    ...roomStops({ id: unit.id, holding, free }, data.patients?.length ?? 0),
    ...when(hospitalOf(unit) !== data.hospital, { code: "different_hospital" }),
    ...when(!approved && !data.approved_by_radio, { code: "not_approved" }),
  ];
}

/** An approval is for one crew: it does not pass to whoever scans the code. */
export const offerApprover = (state: State, offer: OfferedHandoff, unit: Unit, now: number): string | undefined =>
  offer.terms.to_unit === unit.id
    ? (approvingOfficer(state, offer.terms.handoff, now) ?? offer.approved_by)
    : undefined;

function codeStops(state: State, { terms, at }: OfferedHandoff, unit: Unit, now: number): OfferStop[] {
  const handoff = byId(state.handoffs, terms.handoff);
  const old = now - Date.parse(at) > (state.plan.handoff?.expires_minutes ?? Infinity) * 60_000;
  return [
    ...when(terms.to_unit !== unit.id, { code: "other_crew" }),
    ...when(old && !(handoff && inForce(handoff, now)), { code: "old_code" }),
    ...(handoff ? when(!isOpen(handoff) && handoff.state !== "accepted", { code: "ended", handoff }) : []),
    ...when(hospitalOf(unit) !== terms.hospital, { code: "different_hospital" }),
  ];
}

/** The receiver's phone may know more of a patient than the giver's did. */
function offeredPatientStops(state: State, offered: Patient): OfferStop[] {
  const patient = byId(state.patients, offered.id) ?? offered;
  return [
    ...patientStops([patient.care === "als" ? { ...offered, care: "als" } : offered]),
    ...custodyStops(patient, patient.chain.length > offered.chain.length),
  ];
}

/** A code stands in for a request, so the places that are approved for other handoffs are not free. */
function offerRoomStops(state: State, { terms, count }: OfferedHandoff, unit: Unit, now: number): Stop[] {
  const others = state.handoffs.filter(({ id, to_unit }) => to_unit === unit.id && id !== terms.handoff);
  const promised = others.filter(({ id }) => approvingOfficer(state, id, now)).flatMap(({ patients }) => patients);
  const named = new Set([...unit.patients, ...promised].filter((id) => !terms.patients.includes(id)));
  const free = placesLeft(state, unit, named.size + unnamedHeld(state, unit));
  return roomStops({ id: unit.id, holding: patientsInCare(state, unit), free }, count);
}

/** Why a unit should not accept a code. `level` is the later of those that the two phones have heard. */
export function offerStops(state: State, offer: OfferedHandoff, unit: Unit, level: string, now: number): OfferStop[] {
  // A handoff that was approved before the level fell may finish.
  const approved = state.plan.handoff && offerApprover(state, offer, unit, now);
  return [
    ...codeStops(state, offer, unit, now),
    ...(approved ? [] : levelStops(state, level)),
    ...offer.arrivals.flatMap(({ patient }) => offeredPatientStops(state, patient)),
    ...offerRoomStops(state, offer, unit, now),
  ];
}

/** Whether a new status would leave a patient behind. */
export function leavesPatient(state: State, unit: Unit, change: Omit<RecordData["unit.status"], "unit">): boolean {
  const turnsBack = change.status === "on_scene" && unit.status === "transporting";
  const leaves = !committed(change.status) || (unit.hospital !== undefined && !turnsBack);
  return leaves && !change.hospital && patientsInCare(state, unit) > 0;
}
