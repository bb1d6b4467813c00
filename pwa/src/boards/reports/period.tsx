import { state } from "../../session/state";
import { clock } from "../../session/time";
import { Chips, Field } from "../../ui";

/** Agency dates such as 2026-01-05, both included. */
export type Dates = { from: string; to: string };

/** The agency's date today, moved by whole days or to a day of an earlier month. */
function calendar() {
  const format = new Intl.DateTimeFormat("en-US", { timeZone: state().plan.time_zone, dateStyle: "medium" });
  const today = new Date(`${format.format(clock.now())} 00:00 UTC`);
  const date = (months: number, day: number) =>
    new Date(Date.UTC(today.getUTCFullYear(), today.getUTCMonth() + months, day)).toISOString().slice(0, 10);
  return { date, day: today.getUTCDate() };
}

export function lastDays(days: number): Dates {
  const { date, day } = calendar();
  return { from: date(0, day + 1 - days), to: date(0, day) };
}

function presets(): Record<string, Dates> {
  const { date } = calendar();
  return {
    Today: lastDays(1),
    "7 days": lastDays(7),
    "14 days": lastDays(14),
    "30 days": lastDays(30),
    "Last month": { from: date(-1, 1), to: date(0, 0) },
  };
}

export function PeriodPicker({ dates, onChange }: { dates: Dates; onChange: (dates: Dates) => void }) {
  const choices = Object.entries(presets());
  const chosen = choices.find(([, { from, to }]) => from === dates.from && to === dates.to);
  return (
    <div class="report-period">
      <Chips
        label="Period"
        options={choices.map(([label]) => ({ label, value: label }))}
        value={chosen?.[0]}
        onChange={(label) => onChange(presets()[label] ?? dates)}
      />
      <div class="pair">
        <Field label="First day" type="date" value={dates.from} onInput={(from) => onChange({ ...dates, from })} />
        <Field label="Last day" type="date" value={dates.to} onInput={(to) => onChange({ ...dates, to })} />
      </div>
    </div>
  );
}
