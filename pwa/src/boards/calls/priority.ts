import type { Incident } from "../../wire/state";

/** The response patterns, least urgent first. */
export const PATTERNS = ["BLS0", "ALS1", "ALS2"];

export const urgency = ({ pattern = "" }: Incident): number => PATTERNS.indexOf(pattern);

/** False where either has no pattern of ours, since such a call may be the worst. */
export const lessUrgent = (call: Incident, than: Incident): boolean =>
  urgency(call) >= 0 && urgency(call) < urgency(than);

/** "10d2" as "10-D-2". What does not read as a determinant is left as it was typed. */
export function determinantWords(typed = ""): string {
  const [, protocol, level, number, suffix] = /^(\d{1,2})[ -]?([a-eo])[ -]?(\d{1,2})[ -]?([a-z])?$/i.exec(typed) ?? [];
  return level ? [Number(protocol), level, Number(number), suffix ?? []].flat().join("-").toUpperCase() : typed;
}
