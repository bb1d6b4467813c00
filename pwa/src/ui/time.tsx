import { computed } from "@preact/signals";
import { useState } from "preact/hooks";
import { serverState } from "../app/state";
import { clock, now } from "../app/time";
import { instant } from "../sync/clock";
import type { Instant } from "../wire/terms";
import { Button } from "./button";
import { Field } from "./fields";
import { instantAt, zoned } from "./zoned";

const zone = computed(() => serverState.value?.plan.time_zone ?? "UTC");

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

/** Both redraw the calling component each second. */
export const msSince = (at: Instant): number => now.value - Date.parse(at);
export const inFuture = (at: Instant | undefined): at is Instant => at !== undefined && msSince(at) < 0;

export const Time = ({ at }: { at: Instant }) => <time dateTime={at}>{clockTime(at)}</time>;

/** A running clock. */
export const Elapsed = ({ since }: { since: Instant }) => (
  <span class="numeric unbroken">{duration(msSince(since))}</span>
);

/** Corrects a time by typing or by steps. It never gives a time in the future, and blocks its form while invalid. */
export function TimeField({
  label,
  value,
  onChange,
}: {
  label: string;
  value: Instant;
  onChange: (at: Instant) => void;
}) {
  const [typed, setTyped] = useState<{ text: string; near: number }>();
  const ms = Date.parse(value);
  const read = (text: string, near: number) => instantAt(text, zone.value, near, clock.now());
  const type = (text: string) => {
    const near = typed?.near ?? ms;
    const at = read(text, near);
    setTyped({ text, near });
    if (at !== undefined) onChange(instant(at));
  };
  const step = (minutes: number) => {
    setTyped(undefined);
    onChange(instant(Math.min(ms + minutes * 60_000, clock.now())));
  };
  const wrong = typed && read(typed.text, typed.near) === undefined;
  return (
    <div class="stack tight">
      <Field
        label={label}
        inputMode="numeric"
        required
        pattern="\s*([01]?\d|2[0-3])[:.]?[0-5]\d\s*"
        value={typed?.text ?? zoned(ms, zone.value).time}
        onInput={type}
        hint={`${fullTime(value)}, ${duration(clock.now() - ms)} ago`}
        error={wrong ? "Type a 24-hour time, such as 1405." : undefined}
      />
      <div class="cluster">
        {[-5, -1, 1, 5].map((minutes) => (
          <Button
            key={minutes}
            label={`${Math.abs(minutes)} min ${minutes < 0 ? "earlier" : "later"}`}
            onClick={() => step(minutes)}
          >
            {minutes < 0 ? `−${-minutes}` : `+${minutes}`}
          </Button>
        ))}
      </div>
    </div>
  );
}
