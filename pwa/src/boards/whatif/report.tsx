import { Download } from "lucide-preact";
import { download } from "../../session/download";
import { Button, Card, Notice } from "../../ui";
import type { Report } from "../../wire/forecast";
import { ChartCard, HospitalBar, ScenarioCard } from "./charts";

const Lines = ({ lines }: { lines: string[] }) => (
  <ul class="bullets">
    {lines.map((line) => (
      <li key={line}>{line}</li>
    ))}
  </ul>
);

export function ReportView({ report, html }: { report: Report; html: string }) {
  const save = () => download(new File([html], "what-if.html", { type: "text/html" }));
  return (
    <>
      <Card title={report.subject}>
        <p class="muted small" role="status">
          {report.file}, {report.period}
        </p>
        <Lines lines={report.findings} />
        <div class="cluster">
          <Button icon={Download} onClick={save}>
            Download as a page
          </Button>
        </div>
      </Card>
      {report.cautions?.map((caution) => (
        <Notice key={caution} tone="warn">
          {caution}
        </Notice>
      ))}
      <div class="whatif-scenarios">
        {report.scenarios.map((scenario) => (
          <ScenarioCard key={scenario.name} {...scenario} />
        ))}
      </div>
      <div class="whatif-halves">
        {report.charts.map((chart) => (
          <ChartCard key={chart.title} {...chart} />
        ))}
      </div>
      <Card title="At the hospitals">
        <p class="muted small">{report.hospital_note}</p>
        {report.hospitals?.map((hospital) => (
          <HospitalBar key={hospital.name} {...hospital} />
        ))}
      </Card>
      <div class="whatif-halves">
        <Card title="Assumptions">
          <Lines lines={report.assumptions} />
        </Card>
        <Reading {...report} />
      </div>
    </>
  );
}

function Reading({ columns, notes, warnings }: Report) {
  return (
    <Card title="How the file was read">
      {columns && (
        <table class="whatif-table">
          <tbody>
            {columns.map(({ field, column }) => (
              <tr key={field}>
                <th scope="row" class="unbroken">
                  {field}
                </th>
                <td>{column}</td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
      <Lines lines={notes} />
      {warnings && (
        <details class="board-details">
          <summary>Rows not used in full</summary>
          <Lines lines={warnings} />
        </details>
      )}
    </Card>
  );
}
