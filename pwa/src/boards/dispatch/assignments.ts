import { type Entry, newId, saveAll } from "../../session/save";
import type { DeskCall } from "../../wire/desk";
import type { RecordData } from "../../wire/records";
import { candidateOf } from "./advice";

export type AssignmentDetails = Partial<Omit<RecordData["assignment.made"], "assignment" | "unit">>;

const MAX_ETA = 1440;

export const assignmentEntry = (unit: string, details: AssignmentDetails): Entry => ({
  kind: "assignment.made",
  data: { assignment: newId(), unit, ...details },
});

/** An assignment to a call, with what the advice knows of the unit. A typed ETA outranks the advice's. */
export function callAssignmentEntry(
  incident: string,
  entry: DeskCall | undefined,
  unit: string,
  details: AssignmentDetails = {},
): Entry {
  const candidate = candidateOf(entry, unit);
  const known = candidate && candidate.basis !== "none" ? Math.min(candidate.minutes, MAX_ETA) : undefined;
  const advised = { code: entry?.advice.code, due: candidate?.due, eta_minutes: details.eta_minutes ?? known };
  return assignmentEntry(unit, { ...details, ...advised, incident });
}

export const listUnits = (units: string[]): string => new Intl.ListFormat("en").format(units);

export function sendUnits(incident: string, entry: DeskCall | undefined, units: string[], details?: AssignmentDetails) {
  const entries = units.map((unit) => callAssignmentEntry(incident, entry, unit, details));
  return saveAll(entries, `${listUnits(units)} sent to call ${incident}`);
}
