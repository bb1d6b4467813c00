import type { Delivery } from "../rules/saved";

/** An acknowledged record stays this long, so that a server restored from a backup can have it again. */
export const KEEP_MS = 72 * 3_600_000;

/** What is dated further ahead was dated by a wrong clock, and would outlive its time. */
export const AHEAD_MS = 3_600_000;

export const expired = (delivery: Delivery, now: number): boolean =>
  !delivery.waiting && now - (delivery.acknowledged ?? now) > KEEP_MS;
