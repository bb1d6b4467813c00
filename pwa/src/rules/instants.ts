import type { Instant } from "../wire/terms";

export const earlier = (a: Instant, b: Instant): boolean => Date.parse(a) < Date.parse(b);

export const plusMinutes = (at: Instant, minutes: number): Instant =>
  new Date(Date.parse(at) + minutes * 60_000).toISOString();
