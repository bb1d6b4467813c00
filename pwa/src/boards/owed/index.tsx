import { ClipboardCheck } from "lucide-preact";
import { clockTime, duration, msSince } from "../../display";
import { ReportDraft } from "../../patient/nemsis";
import { save } from "../../session/save";
import { Badge, Button, Empty, Row, Screen } from "../../ui";
import type { Report } from "../../wire/state";
import { dueOf, overdueReports, owedReports } from "../parts/outstanding";
import { isOfficer, may } from "../parts/rights";
import { LongList, Section } from "../parts/section";

function Owed({ report }: { report: Report }) {
  const { id, unit, incident, disposition, hospital_due } = report;
  const title = `${unit}, call ${incident}`;
  const late = msSince(dueOf(report));
  const file = () => save("report.filed", { report: id }, { toast: `Marked filed: ${title}` });
  const detail = (
    <span class="board-marks">
      {late > 0 && <Badge tone="danger">Overdue by {duration(late)}</Badge>}
      {[`Due ${clockTime(report.due)}`, hospital_due && `at the hospital by ${clockTime(hospital_due)}`, disposition]
        .filter(Boolean)
        .join(" · ")}
      {isOfficer() && !report.patient && <ReportDraft report={report} />}
    </span>
  );
  const action = may("report.filed") && (
    <Button label={`Mark filed: ${title}`} onClick={file}>
      Mark filed
    </Button>
  );
  return <Row title={title} detail={detail} aside={action} />;
}

function Group({ title, reports }: { title: string; reports: Report[] }) {
  if (reports.length === 0) return null;
  return (
    <Section title={title} aside={<span class="muted numeric">{reports.length}</span>}>
      <LongList items={reports}>{(report) => <Owed key={report.id} report={report} />}</LongList>
    </Section>
  );
}

export default function ReportsOwed() {
  const owed = owedReports();
  const overdue = overdueReports();
  return (
    <Screen title="Reports owed" wide>
      {owed.length === 0 && (
        <Empty icon={ClipboardCheck} title="No report is owed">
          A full report is owed after a short form, or after a first responder leaves a patient.
        </Empty>
      )}
      <div class="stack loose board-rows">
        <Group title="Overdue" reports={overdue} />
        <Group title="Not yet due" reports={owed.slice(overdue.length)} />
      </div>
    </Screen>
  );
}
