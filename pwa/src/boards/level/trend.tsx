import { computed } from "@preact/signals";
import { useMemo } from "preact/hooks";
import { clockTime } from "../../display";
import { api } from "../../session";
import { state } from "../../session/state";
import { now } from "../../session/time";
import { Loaded, Loading, useLoad } from "../../ui";
import type { Trend } from "../../wire/tasks";
import { BOARD_ROLES } from "../parts/rights";
import type { Series } from "./series";

const SERIES: Series[] = [
  { figure: "committed", label: "Committed", tone: "info", dash: [] },
  { figure: "available", label: "Available", tone: "ok", dash: [7, 3] },
  { figure: "pending", label: "Pending", tone: "danger", dash: [2, 3] },
];

function Summary({ line: { figure, label, tone, dash }, samples }: Trend & { line: Series }) {
  const values = samples.map((sample) => sample[figure]);
  return (
    <tr>
      <th scope="row">
        <svg class={`toned tone-${tone}`} width="18" height="8" aria-hidden="true">
          <path d="M0 4h18" stroke="currentColor" stroke-width="2" stroke-dasharray={dash.join(" ")} />
        </svg>{" "}
        {label}
      </th>
      <td>{values[0]}</td>
      <td>{Math.min(...values)}</td>
      <td>{Math.max(...values)}</td>
      <td>{values.at(-1)}</td>
    </tr>
  );
}

const minute = computed(() => Math.floor(now.value / 60_000));

/** The server is asked once a minute, which is how often it samples. The last sample follows the live figures. */
function useSamples(): { samples: Trend["samples"]; error?: string } {
  const { figures, reviewed } = state().level;
  const { value, error } = useLoad(() => api<Trend>("/trend"), `${minute.value} ${reviewed}`);
  const samples = useMemo(() => {
    const last = value?.samples.at(-1);
    return value && last ? [...value.samples, { ...figures, at: last.at }] : [];
  }, [value, JSON.stringify(figures)]);
  return { samples, error };
}

function TrendChart() {
  const { level, plan } = state();
  const { samples, error } = useSamples();
  if (error) return <p class="muted small">The trend did not load. {error}</p>;
  if (!samples[0]) return <Loading />;
  return (
    <div class="stack tight">
      <Loaded load={() => import("./chart")}>
        {({ Chart }) => <Chart samples={samples} lines={SERIES} zone={plan.time_zone} />}
      </Loaded>
      <table class="board-trend numeric">
        <caption class="muted">
          Since {clockTime(samples[0].at)}. The last review or change was at {clockTime(level.reviewed)}.
        </caption>
        <thead>
          <tr>
            <td />
            {["Start", "Low", "High", "Now"].map((heading) => (
              <th key={heading} scope="col">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {SERIES.map((line) => (
            <Summary key={line.figure} line={line} samples={samples} />
          ))}
        </tbody>
      </table>
    </div>
  );
}

export const seesTrend = (): boolean => BOARD_ROLES.includes(state().me.role);

/** The figures since the last review, as a chart and in words. */
export const TrendView = () => (seesTrend() ? <TrendChart /> : null);
