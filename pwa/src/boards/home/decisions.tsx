import { CircleCheck, ClipboardList, Inbox, ListTodo } from "lucide-preact";
import type { VNode } from "preact";
import { clockTime, count, Elapsed, hospitalName } from "../../display";
import { patientLabel } from "../../display/options";
import { href } from "../../session/route";
import { state } from "../../session/state";
import { Button, Card, List, Row } from "../../ui";
import type { Incident, Patient } from "../../wire/state";
import { HandoffCard } from "../bay/handoff";
import { CallSheet, comingTo } from "../fleet/call";
import { alertIsEnding, HospitalAlert } from "../level/alert";
import { ProposedRise } from "../level/proposed";
import { Review, reviewIsDue } from "../level/review";
import { UnansweredRow, unansweredUnits } from "../level/unanswered";
import { inCare, itemsWaiting, looseEndCount, oldestFirst, openCalls, overdueReports } from "../parts/outstanding";
import { isOfficer } from "../parts/rights";
import { Section } from "../parts/section";
import { openSheet } from "../parts/sheets";
import { DisputeCard } from "../patients/dispute";

function Worse({ patient, at }: { patient: Patient; at: string }) {
  const place = patient.hospital && `${patient.arrived_at ? "at" : "on the way to"} ${hospitalName(patient.hospital)}`;
  return (
    <Card title="Patient marked worse" tone="danger" aside={<Elapsed since={at} />}>
      <p>
        {patientLabel(patient)}, now needs ALS care. With {[patient.holder, place].filter(Boolean).join(" ")}.
      </p>
      <Button href={href("patients", patient.id)}>Open patient</Button>
    </Card>
  );
}

function FromScene({ call }: { call: Incident }) {
  const { priority_request: request, suggestion } = call;
  return (
    <Card title={request ? "Priority 1 requested" : "Transport suggested"} tone={request ? "danger" : "info"}>
      <p>
        {request && `${request.unit} asked at ${clockTime(request.at)}, for an acuity ${request.acuity} patient. `}
        {suggestion && `${suggestion.unit} suggests ${suggestion.resource}. `}
        Call {call.id}. {comingTo(call)}
      </p>
      <Button onClick={() => openSheet(<CallSheet id={call.id} />)}>Open call {call.id}</Button>
    </Card>
  );
}

/** What can harm a patient comes first, then what holds up a unit. */
export function decisionCards(): VNode[] {
  const patients = inCare();
  const calls = openCalls();
  const requests = state().handoffs.filter((handoff) => handoff.state === "requested");
  const fromScene = (call: Incident) => <FromScene key={`call ${call.id}`} call={call} />;
  return [
    ...calls.filter((call) => call.priority_request).map(fromScene),
    ...patients.map((each) => each.worse_at && <Worse key={`worse ${each.id}`} patient={each} at={each.worse_at} />),
    ...patients.map((each) => each.contested_by.length > 0 && <DisputeCard key={each.id} patient={each} />),
    state().level.proposed && <ProposedRise key="rise" />,
    ...requests.sort(oldestFirst((each) => each.since)).map((each) => <HandoffCard key={each.id} handoff={each} />),
    reviewIsDue() && <Review key="review" />,
    alertIsEnding() && <HospitalAlert key="alert" />,
    ...calls.filter((call) => call.suggestion && !call.priority_request).map(fromScene),
  ].filter((card): card is VNode => Boolean(card));
}

export function Decisions() {
  const urgent = decisionCards();
  const inbox = isOfficer() ? itemsWaiting() : 0;
  const overdue = overdueReports().length;
  const loose = looseEndCount();
  const alone = state().incidents.some((call) => call.alone);
  return (
    <Section title={isOfficer() ? "Needs your decision" : "Needs attention"}>
      {urgent}
      <List>
        {inbox > 0 && <Row icon={Inbox} title={`${count(inbox, "record")} in the inbox`} href={href("inbox")} />}
        {overdue > 0 && <Row icon={ClipboardList} title={`${count(overdue, "report")} overdue`} href={href("owed")} />}
        <UnansweredRow />
        {loose > 0 && <Row icon={ListTodo} title={count(loose, "loose end")} href={href("inbox", "loose")} />}
        {urgent.length + inbox + overdue + unansweredUnits() === 0 && (
          <Row icon={CircleCheck} title={alone || loose > 0 ? "Nothing else is waiting" : "Nothing is waiting"} />
        )}
      </List>
    </Section>
  );
}
