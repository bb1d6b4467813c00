import { useState } from "preact/hooks";
import { Card } from "../../ui";
import type { Part, Section, Table } from "../../wire/reports";
import { ReportChart } from "./chart";
import { Downloads, formatsOf } from "./downloads";
import type { Dates } from "./period";
import { ReportTable } from "./table";

function Figures({ table }: { table: Table }) {
  if (!table.chart) return <ReportTable table={table} />;
  return (
    <div class="report-charted">
      <ReportChart table={table} chart={table.chart} />
      <ReportTable table={table} />
    </div>
  );
}

/** Its tables are drawn only once it is opened: a year can have hundreds of episodes. */
function Episode({ part }: { part: Part }) {
  const [open, setOpen] = useState(false);
  return (
    <details class="report-episode" onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>{part.title}</summary>
      {open && (
        <div class="stack">
          <p>{part.summary}</p>
          {part.tables.map((table) => (
            <ReportTable key={table.title} table={table} whole />
          ))}
        </div>
      )}
    </details>
  );
}

export function ReportSection({ section, dates }: { section: Section; dates: Dates }) {
  return (
    <Card title={section.title}>
      <p>{section.summary}</p>
      {section.tables?.map((table) => (
        <Figures key={table.title} table={table} />
      ))}
      {section.parts && (
        <div>
          {section.parts.map((part) => (
            <Episode key={part.title} part={part} />
          ))}
        </div>
      )}
      <p class="muted small">
        <strong>Method.</strong> {section.method} <strong>{section.left_out}</strong>
      </p>
      {section.tables && <Downloads quiet offers={formatsOf({ ...dates, section: section.id }, section.title)} />}
    </Card>
  );
}
