import type { Incident } from "../../wire/state";

/** The response patterns, least urgent first. */
export const PATTERNS = ["BLS0", "ALS1", "ALS2"];

export const urgency = ({ pattern = "" }: Incident): number => PATTERNS.indexOf(pattern);

/** False where either has no pattern of ours, since such a call may be the worst. */
export const lessUrgent = (call: Incident, than: Incident): boolean =>
  urgency(call) >= 0 && urgency(call) < urgency(than);
