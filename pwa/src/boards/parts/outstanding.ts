import { msSince } from "../../display";
import { serverState, state } from "../../session/state";
import type { Hospital, Incident, Patient, Report } from "../../wire/state";
import type { Instant } from "../../wire/terms";

/** A comparison for `sort`: the earliest instant first. */
export function oldestFirst<T>(at: (each: T) => Instant): (a: T, b: T) => number {
  return (a, b) => Date.parse(at(a)) - Date.parse(at(b));
}

export const openItems = () => state().inbox.filter((item) => !item.resolution);

/** How many items wait that the live inbox has no room for. */
export function itemsNotShown(): number {
  const { inbox = [], inbox_waiting = 0 } = serverState.value ?? {};
  return Math.max(0, inbox_waiting - inbox.filter((item) => !item.resolution).length);
}

/** The server's count, less this officer's unsent answers. */
export const itemsWaiting = (): number => openItems().length + itemsNotShown();

export function looseEndCount(): number {
  const { patients = 0, calls = 0, inbox = 0 } = state().loose_ends ?? {};
  return patients + calls + inbox;
}

export const dueOf = ({ due, hospital_due }: Report): Instant =>
  hospital_due && Date.parse(hospital_due) < Date.parse(due) ? hospital_due : due;

export const owedReports = (): Report[] =>
  state()
    .reports.filter((report) => !report.filed_at)
    .sort(oldestFirst(dueOf));

export const overdueReports = (): Report[] => owedReports().filter((report) => msSince(dueOf(report)) > 0);

/** Patients still with a crew, longest wait first, then those yet to arrive. */
export const inCare = (): Patient[] =>
  state()
    .patients.filter((patient) => !patient.transferred_at)
    .sort(oldestFirst((patient) => patient.arrived_at ?? patient.added_at))
    .sort((a, b) => Number(!a.arrived_at) - Number(!b.arrived_at));

export const heldBy = (unit: string): Patient[] => inCare().filter((patient) => patient.holder === unit);

/** Calls that still need someone: pending ones first, the oldest first. */
export const openCalls = (): Incident[] =>
  state()
    .incidents.filter((call) => call.alone || (!call.closed_at && (call.pending || call.units.length > 0)))
    .sort(oldestFirst((call) => call.opened_at ?? state().server_time))
    .sort((a, b) => Number(b.pending) - Number(a.pending));

/** Where this officer or chief has checked in. */
export const myHospital = (): Hospital | undefined =>
  state().hospitals.find((hospital) => hospital.present.some(({ id }) => id === state().me.id));
