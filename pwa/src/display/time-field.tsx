import { useState } from "preact/hooks";
import { clock } from "../session/time";
import { instant } from "../sync/clock";
import { Button } from "../ui/button";
import { Field } from "../ui/fields";
import { instantAt, zoned } from "../ui/zoned";
import type { Instant } from "../wire/terms";
import { duration, fullTime, zone } from "./time";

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
