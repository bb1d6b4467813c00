import type { Delivery } from "../rules/saved";

/** An acknowledged record stays this long, so that a server restored from a backup can have it again. */
export const KEEP_MS = 72 * 3_600_000;

/** A time further ahead than this came from a wrong clock. It is reset, or its data would be kept too long. */
export const FUTURE_TOLERANCE_MS = 3_600_000;

export const expired = (delivery: Delivery, now: number): boolean =>
  !delivery.waiting && now - (delivery.acknowledged ?? now) > KEEP_MS;
