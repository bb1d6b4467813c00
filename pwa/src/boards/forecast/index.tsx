import { Hourglass } from "lucide-preact";
import { count } from "../../display";
import { committed } from "../../rules/units";
import { api } from "../../session";
import { state } from "../../session/state";
import { now } from "../../session/time";
import { Notice, useLoad } from "../../ui";
import type { Forecast as Reply } from "../../wire/forecast";

const REFRESH_MS = 30_000;

/**
 * How many committed units should soon clear. For officers, chiefs and dispatchers; it draws nothing while none is
 * committed.
 */
export function Forecast() {
  const busy = state().units.filter((unit) => committed(unit.status)).length;
  const { value, error } = useLoad(() => api<Reply>("/forecast"), `${busy} ${Math.floor(now.value / REFRESH_MS)}`);
  if (busy === 0 || value?.committed === 0 || !(value || error)) return null;
  const [title, detail] = value ? words(value) : ["No forecast just now", error];
  return (
    <Notice tone={value?.estimate ? "info" : "neutral"} icon={Hourglass} title={title}>
      <p class="small">{detail}</p>
    </Notice>
  );
}

function words({ estimate, committed, minutes, learnt_from, needed, days }: Reply): [string, string] {
  if (!estimate)
    return [
      "Too little history for a forecast",
      `It needs ${needed} finished responses in the last ${days} days, and has ${learnt_from}.`,
    ];
  const { likely, low, high } = estimate;
  const range = low === high ? "" : `Four times in five it will be ${low} to ${high}. `;
  return [
    `About ${likely} of ${count(committed, "committed unit")} should clear within ${minutes} min`,
    `${range}Learnt from ${learnt_from.toLocaleString("en")} of your own responses. New calls are not counted.`,
  ];
}
