import { FileCheck } from "lucide-preact";
import { clockTime, duration, msSince } from "../display";
import { ReportDraft } from "../patient/nemsis";
import { byId } from "../rules/lists";
import { href } from "../session/route";
import { save } from "../session/save";
import { state } from "../session/state";
import { Badge, Button, Card, Empty, List, Row, Screen } from "../ui";
import { nameOf } from "../unit";
import { PatientBadges } from "../unit/patients";
import type { Report } from "../wire/state";

export const owedReports = (): Report[] =>
  state()
    .reports.filter((report) => !report.filed_at)
    .sort((a, b) => Date.parse(a.due) - Date.parse(b.due));

export function Deadline({ due }: { due: string }) {
  const late = msSince(due);
  return late > 0 ? (
    <Badge tone="danger">Overdue {duration(late)}</Badge>
  ) : (
    <Badge tone="warn">Due {clockTime(due)}</Badge>
  );
}

function ReportCard({ report }: { report: Report }) {
  const patient = byId(state().patients, report.patient);
  return (
    <Card title={`Call ${report.incident}`}>
      <p class="cluster">
        <Deadline due={report.due} />
        {[report.unit, patient && nameOf(patient)].filter(Boolean).join(" · ")}
      </p>
      {report.hospital_due && <p class="muted small">The hospital must have it by {clockTime(report.hospital_due)}.</p>}
      {report.disposition && (
        <p class="muted small">Use the disposition “{report.disposition}”. No refusal form is needed.</p>
      )}
      <ReportDraft report={report} />
      <Button
        icon={FileCheck}
        onClick={() => save("report.filed", { report: report.id }, { toast: "Saved: report filed" })}
      >
        Mark filed
      </Button>
    </Card>
  );
}

export function ReportsScreen() {
  const owed = owedReports();
  const patients = state().patients.toSorted((a, b) => Date.parse(b.added_at) - Date.parse(a.added_at));
  return (
    <Screen title="Reports and patients" back="#/">
      {owed.length === 0 && <Empty icon={FileCheck} title="No full reports owed" />}
      {owed.length > 0 && <p class="muted">Write each full report in your ePCR, then mark it filed here.</p>}
      {owed.map((report) => (
        <ReportCard key={report.id} report={report} />
      ))}
      {patients.length > 0 && <h2 class="eyebrow">Recent patients</h2>}
      <List>
        {patients.map((patient) => (
          <Row
            key={patient.id}
            title={`${nameOf(patient)} · ${clockTime(patient.added_at)}`}
            detail={<PatientBadges patient={patient} />}
            href={href("patient", patient.id)}
          />
        ))}
      </List>
    </Screen>
  );
}
