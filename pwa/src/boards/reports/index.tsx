import { useState } from "preact/hooks";
import { api } from "../../session";
import { account } from "../../session/state";
import { Card, Loaded, Notice, Screen } from "../../ui";
import type { PeriodReport } from "../../wire/reports";
import { Select } from "../parts/select";
import { Downloads, formatsOf } from "./downloads";
import { lastDays, PeriodPicker } from "./period";
import "./reports.css";
import { ReportSection } from "./section";

const WHOLE_LOG = { text: "Whole log", label: "Whole log, as JSON Lines", path: "/log.jsonl" };

interface FindingsProps {
  report: PeriodReport;
  /** The id of the one section to show, or blank for them all. */
  only: string;
  onChoose: (section: string) => void;
}

function Findings({ report, only, onChoose }: FindingsProps) {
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
      <div class="board-filter">
        <Select
          label="Section"
          options={report.sections.map(({ id, title }) => ({ value: id, label: title }))}
          value={only}
          onChange={onChoose}
          none="Every section"
        />
      </div>
      {report.sections
        .filter(({ id }) => !only || id === only)
        .map((section) => (
          <ReportSection key={section.id} section={section} dates={dates} />
        ))}
    </div>
  );
}

export default function Reports() {
  const [dates, setDates] = useState(() => lastDays(14));
  const [only, setOnly] = useState("");
  const path = `/report?${new URLSearchParams(dates)}`;
  return (
    <Screen title="Reports" wide>
      <PeriodPicker dates={dates} onChange={setDates} />
      {dates.from && dates.to ? (
        <Loaded key={path} load={() => api<PeriodReport>(path)}>
          {(report) => <Findings report={report} only={only} onChoose={setOnly} />}
        </Loaded>
      ) : (
        <Notice tone="info">Choose the first and the last day.</Notice>
      )}
    </Screen>
  );
}
