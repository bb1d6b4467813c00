import { useState } from "preact/hooks";
import { Button } from "../../ui";
import type { Cell, Column, Table } from "../../wire/reports";

const FIRST_ROWS = 8;
const MORE_ROWS = 200;
const SHORT_TEXT = 24;
const PHONE_COLUMNS = 4;

export const cellText = (cell: Cell | undefined, column?: Column): string =>
  typeof cell === "number" ? cell.toFixed(column?.places ?? 0) : (cell ?? "");

const cellClass = (cell: Cell | undefined, column: Column) => {
  if (column.numeric) return "report-number";
  return cellText(cell).length > SHORT_TEXT ? "report-prose" : "unbroken";
};

/** A long list starts short, unless `whole` or its last row is its total. */
export function ReportTable({ table, whole }: { table: Table; whole?: boolean }) {
  const [limit, setLimit] = useState(whole || table.total ? table.rows.length : FIRST_ROWS);
  const stacks = table.columns.length > PHONE_COLUMNS || table.columns.filter(({ numeric }) => !numeric).length > 1;
  const hidden = table.rows.length - limit;
  return (
    <div class="stack tight">
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a table that scrolls must be reachable by keyboard */}
      <div class="report-scroll" tabIndex={0}>
        <table class="report-table" data-total={table.total} data-stacks={stacks}>
          <caption>{table.title}</caption>
          <thead>
            <tr>
              {table.columns.map(({ name, numeric }) => (
                <th key={name} scope="col" class={numeric ? "report-number" : undefined}>
                  {name}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {table.rows.slice(0, limit).map((row, n) => (
              <tr key={n}>
                {table.columns.map((column, i) => (
                  <td key={column.name} class={cellClass(row[i], column)} data-label={column.name}>
                    {cellText(row[i], column)}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {hidden > 0 && (
        <Button kind="quiet" onClick={() => setLimit(limit + MORE_ROWS)}>
          Show {Math.min(hidden, MORE_ROWS)} more of {table.rows.length}
        </Button>
      )}
    </div>
  );
}
