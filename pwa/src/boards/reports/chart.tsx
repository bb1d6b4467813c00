import type { Chart, Table } from "../../wire/reports";
import { cellText } from "./table";

const SHADES = 7;

/** The shade of a series. Shade 0 means normal, so raised levels start at 1. */
function shade(chart: Chart, series: number): string {
  if (chart.over_time) return `report-shade-${1 + (series % (SHADES - 1))}`;
  return chart.columns.length === 1 ? "report-shade" : `report-shade-${series}`;
}

const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);

/** One bar's segments, in a box 100 long. Over time it grows from the bottom. */
function Bar({ values, longest, chart }: { values: number[]; longest: number; chart: Chart }) {
  return (
    <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
      {values.map((value, i) => {
        const start = (100 * sum(values.slice(0, i))) / longest;
        const length = (100 * value) / longest;
        const box = chart.over_time
          ? { y: 100 - start - length, height: length, width: 100 }
          : { x: start, width: length, height: 100 };
        return <rect key={i} class={shade(chart, i)} {...box} />;
      })}
    </svg>
  );
}

/** Draws a table's own figures, so the table is its text equivalent. */
export function ReportChart({ table, chart }: { table: Table; chart: Chart }) {
  const series = chart.columns.map((i) => table.columns[i]);
  const bars = table.rows
    .slice(0, table.total ? -1 : undefined)
    .map((row) => ({ name: cellText(row[0]), values: chart.columns.map((i) => Number(row[i])) }));
  const longest = Math.max(...bars.map(({ values }) => sum(values)));
  if (longest <= 0) return null;
  return (
    <figure class="report-chart stack tight">
      <figcaption>{chart.title}</figcaption>
      <div class="stack tight" role="img" aria-label={`A chart of the table ${table.title}`}>
        {(series.length > 1 || chart.over_time) && (
          <div class="report-legend">
            {series.map((column, i) => (
              <span key={i}>
                <i class={shade(chart, i)} /> {column?.name}
              </span>
            ))}
          </div>
        )}
        {chart.over_time ? (
          <>
            <span class="muted">{cellText(longest, series[0])} h</span>
            <div class="report-columns">
              {bars.map(({ name, values }) => (
                <div key={name} title={name}>
                  <Bar values={values} longest={longest} chart={chart} />
                </div>
              ))}
            </div>
            <div class="spread muted">
              <span>{bars[0]?.name}</span>
              <span>{bars.length > 1 && bars.at(-1)?.name}</span>
            </div>
          </>
        ) : (
          bars.map(({ name, values }, n) => (
            <div key={n} class="report-bar">
              <div class="spread">
                <span class="grow">{name}</span>
                <span class="numeric">{cellText(sum(values), series[0])}</span>
              </div>
              <Bar values={values} longest={longest} chart={chart} />
            </div>
          ))
        )}
      </div>
    </figure>
  );
}
