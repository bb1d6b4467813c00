import type { Chart, Table } from "../../wire/reports";
import { cellText } from "./table";

const SHADES = 5;

/** Spreads the series over the shades from calm to worst, keeping the last shade for a long scale. */
function shade(series: number, of: number): string {
  if (of === 1) return "report-shade";
  const step = of > SHADES ? 1 + ((series - 1) % (SHADES - 1)) : Math.round((series * Math.max(3, of - 1)) / (of - 1));
  return `report-shade-${series === 0 ? 0 : step}`;
}

const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);

/** One bar's segments, in a box 100 long. An upright bar grows from the bottom. */
function Bar({ values, longest, upright }: { values: number[]; longest: number; upright?: boolean }) {
  return (
    <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
      {values.map((value, i) => {
        const [start, length] = [(100 * sum(values.slice(0, i))) / longest, (100 * value) / longest];
        const box = upright
          ? { y: 100 - start - length, height: length, width: 100 }
          : { x: start, width: length, height: 100 };
        return <rect key={i} class={shade(i, values.length)} {...box} />;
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
        {series.length > 1 && (
          <div class="report-legend">
            {series.map((column, i) => (
              <span key={i}>
                <i class={shade(i, series.length)} /> {column?.name}
              </span>
            ))}
          </div>
        )}
        {chart.over_time ? (
          <>
            <span class="muted">{Math.round(longest)} h</span>
            <div class="report-columns">
              {bars.map(({ name, values }) => (
                <div key={name} title={name}>
                  <Bar values={values} longest={longest} upright />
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
              <Bar values={values} longest={longest} />
            </div>
          ))
        )}
      </div>
    </figure>
  );
}
