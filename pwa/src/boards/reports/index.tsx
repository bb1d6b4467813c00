import { useState } from "preact/hooks";
import { api } from "../../app/session";
import { account } from "../../app/state";
import { Card, Loaded, Notice, Screen } from "../../ui";
import type { PeriodReport } from "../../wire/reports";
import { Downloads, formatsOf } from "./downloads";
import { lastDays, PeriodPicker } from "./period";
import "./reports.css";
import { ReportSection } from "./section";

const WHOLE_LOG = { text: "Whole log", label: "Whole log, as JSON Lines", path: "/log.jsonl" };

function Findings({ report }: { report: PeriodReport }) {
  const dates = { from: report.from, to: report.to };
  const offers = [...formatsOf(dates, "the whole report"), ...(account.value?.role === "officer" ? [WHOLE_LOG] : [])];
  return (
    <div class="stack report">
      <Card title={report.title}>
        <p class="muted small">{report.about}</p>
        <dl class="report-figures">
          {report.sections
            .flatMap(({ figures }) => figures ?? [])
            .map(({ label, value }) => (
              <div key={label}>
                <dt>{label}</dt>
                <dd class="numeric">{value}</dd>
              </div>
            ))}
        </dl>
        <Downloads offers={offers} />
      </Card>
      {report.sections.map((section) => (
        <ReportSection key={section.id} section={section} dates={dates} />
      ))}
    </div>
  );
}

export default function Reports() {
  const [dates, setDates] = useState(() => lastDays(14));
  const path = `/report?${new URLSearchParams(dates)}`;
  return (
    <Screen title="Reports" wide>
      <PeriodPicker dates={dates} onChange={setDates} />
      {dates.from && dates.to ? (
        <Loaded key={path} load={() => api<PeriodReport>(path)}>
          {(report) => <Findings report={report} />}
        </Loaded>
      ) : (
        <Notice tone="info">Choose the first and the last day.</Notice>
      )}
    </Screen>
  );
}
