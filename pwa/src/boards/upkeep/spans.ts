import { count, duration } from "../../display";

const DAY_SECONDS = 86_400;

/** "40 seconds", "3 h 05 min" or "365 days", whatever the sign. */
export function spanWords(signed: number): string {
  const seconds = Math.round(Math.abs(signed));
  if (seconds < 60) return count(seconds, "second");
  return seconds < 2 * DAY_SECONDS ? duration(seconds * 1000) : count(Math.round(seconds / DAY_SECONDS), "day");
}

export const jumpWords = (seconds: number): string => `${seconds < 0 ? "back" : "ahead"} ${spanWords(seconds)}`;
