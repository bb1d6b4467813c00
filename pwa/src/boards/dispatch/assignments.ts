import { type Entry, newId, saveAll } from "../../session/save";
import type { DeskCall } from "../../wire/desk";
import type { RecordData } from "../../wire/records";
import { candidateOf } from "./advice";

export type Terms = Partial<Omit<RecordData["assignment.made"], "assignment" | "unit">>;

const MAX_ETA = 1440;

export const order = (unit: string, terms: Terms): Entry => ({
  kind: "assignment.made",
  data: { assignment: newId(), unit, ...terms },
});

/** An assignment to a call, with what the advice knows of the unit. A typed ETA outranks the advice's. */
export function callOrder(incident: string, entry: DeskCall | undefined, unit: string, terms: Terms = {}): Entry {
  const candidate = candidateOf(entry, unit);
  const known = candidate && candidate.basis !== "none" ? Math.min(candidate.minutes, MAX_ETA) : undefined;
  const advised = { code: entry?.advice.code, due: candidate?.due, eta_minutes: terms.eta_minutes ?? known };
  return order(unit, { ...terms, ...advised, incident });
}

export const named = (units: string[]): string => new Intl.ListFormat("en").format(units);

export function send(incident: string, entry: DeskCall | undefined, units: string[], terms?: Terms) {
  const orders = units.map((unit) => callOrder(incident, entry, unit, terms));
  return saveAll(orders, `${named(units)} sent to call ${incident}`);
}
