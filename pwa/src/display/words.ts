import { byId } from "../rules/lists";
import { state } from "../session/state";
import type { Code, DelayReason, OutOfServiceReason, Role, Status, UnitType } from "../wire/terms";

export const STATUSES: Record<Status, string> = {
  available: "Available",
  dispatched: "Dispatched",
  en_route: "En route",
  on_scene: "On scene",
  transporting: "Transporting",
  at_hospital: "At hospital",
  driver_only: "Driver only",
  out_of_service: "Out of service",
};

export const UNIT_TYPES: Record<UnitType, string> = {
  als: "ALS ambulance",
  bls: "BLS ambulance",
  engine: "Engine",
  paramedic_engine: "Paramedic engine",
  chase: "Chase unit",
  supervisor: "Supervisor",
  bus: "Ambulance bus",
};

export const ROLES: Record<Role, string> = {
  crew: "Crew",
  chief: "Battalion chief",
  officer: "Duty officer",
  dispatcher: "Dispatcher",
  hospital: "Hospital",
  admin: "Administrator",
  feed: "CAD link",
};

export const OUT_OF_SERVICE_REASONS: Record<OutOfServiceReason, string> = {
  staffing: "Staffing",
  training: "Training",
  detail: "Detail",
  logistics: "Logistics",
  mechanical: "Mechanical",
  reserve: "Reserve",
};

/** In lower case. A CAD may give a reason in its own words, which are kept. */
export const outOfServiceReason = (reason: string): string =>
  Object.hasOwn(OUT_OF_SERVICE_REASONS, reason)
    ? OUT_OF_SERVICE_REASONS[reason as OutOfServiceReason].toLowerCase()
    : reason;

export const DELAY_REASONS: Record<DelayReason, string> = {
  crowding: "Crowding",
  clean_up: "Clean-up",
  decontamination: "Decontamination",
  documentation: "Documentation",
  resupply: "Resupply",
  other: "Other",
};

export const CODES: Record<Code, string> = {
  invalid: "The server could not read it.",
  not_permitted: "It was not yours to record.",
  id_reused: "It clashes with an earlier record.",
  level_too_low: "The level did not allow it.",
  not_bls: "A patient needed ALS care.",
  no_short_form: "A patient had no short form.",
  different_hospital: "The units were not at the same hospital.",
  over_capacity: "The crew was over its patient limit.",
  not_holder: "The crew was not known to hold the patient.",
  not_approved: "No officer had approved it.",
  custody_conflict: "Two crews took the same patient.",
  cleared_with_patient: "The unit cleared while it held a patient.",
  acuity_too_high: "The patient was too unwell to be left.",
  conditions_unmet: "Not every condition was met.",
  clock_doubtful: "The phone's clock looked wrong.",
};

/** "1 patient", "2 patients". */
export const count = (n: number, noun: string): string => `${n} ${noun}${n === 1 ? "" : "s"}`;

export const hospitalName = (id: string | undefined): string =>
  byId(state().roster.hospitals, id)?.name ?? id ?? "hospital";

/** The roster's name for a station. A post that was typed as a place, not a number, is left as it is. */
export function stationName(id: string): string {
  const { stations, units } = state().roster;
  const name = byId(stations, id)?.name;
  if (name && name !== id) return name.includes(id) ? name : `${name} (${id})`;
  return /^\d+$/.test(id) || units.some(({ station }) => station === id) ? `Station ${id}` : id;
}

/** "10d2" as "10-D-2". What does not read as a determinant is left as it was typed. */
export function determinantWords(typed = ""): string {
  const [, protocol, level, number, suffix] = /^(\d{1,2})[ -]?([a-eo])[ -]?(\d{1,2})[ -]?([a-z])?$/i.exec(typed) ?? [];
  return level ? [Number(protocol), level, Number(number), suffix ?? []].flat().join("-").toUpperCase() : typed;
}
