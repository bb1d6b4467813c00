import { computed } from "@preact/signals";
import { serverState } from "../session/state";
import { clock, now } from "../session/time";
import { zoned } from "../ui/zoned";
import type { Instant } from "../wire/terms";

export const zone = computed(() => serverState.value?.plan.time_zone ?? "UTC");

/** "14:03" in agency time, with the date when it is not today's. */
export function clockTime(at: Instant): string {
  const { day, time } = zoned(Date.parse(at), zone.value);
  return day === zoned(clock.now(), zone.value).day ? time : `${day} ${time}`;
}

/** "5 Jan 2026 14:03", for paper. */
export function fullTime(at: Instant): string {
  const { day, year, time } = zoned(Date.parse(at), zone.value);
  return `${day} ${year} ${time}`;
}

/** "42 min" or "1 h 05 min". */
export function duration(ms: number): string {
  const minutes = Math.max(0, Math.floor(ms / 60_000));
  return minutes < 60 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${String(minutes % 60).padStart(2, "0")} min`;
}

/** A component that calls `msSince` or `inFuture` redraws each second. */
export const msSince = (at: Instant): number => now.value - Date.parse(at);
export const inFuture = (at: Instant | undefined): at is Instant => at !== undefined && msSince(at) < 0;

export const Time = ({ at }: { at: Instant }) => <time dateTime={at}>{clockTime(at)}</time>;

/** A running clock. */
export const Elapsed = ({ since }: { since: Instant }) => (
  <span class="numeric unbroken">{duration(msSince(since))}</span>
);
