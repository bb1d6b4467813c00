import { BookOpen, ClipboardList, FilePen, Flag, History, ScanLine, UserPlus } from "lucide-preact";
import { useState } from "preact/hooks";
import { clockTime, count, outOfServiceReason, STATUS_TONES, STATUSES } from "../display";
import { UnfinishedHandoffs } from "../nosignal/unfinished";
import { NEVER } from "../rules/overlay/units";
import { committed, transports } from "../rules/units";
import { href } from "../session/route";
import { saveAll } from "../session/save";
import { state } from "../session/state";
import { Badge, Button, Chips, List, Row, Screen, Sheet } from "../ui";
import { CARE_OPTIONS, nameOf, newPatient, type UnitProps } from "../unit";
import { HeldPatients, owesForm } from "../unit/patients";
import type { Care } from "../wire/terms";
import { Assignments } from "./assignments";
import { DutyRows } from "./duty/rows";
import { Handoffs } from "./handoff/cards";
import { correctedByCrew, InboxNews } from "./inbox";
import { HospitalAlert, LevelCard } from "./level";
import { NextButton } from "./next";
import { Deadline, owedReports } from "./reports";
import { ResponderCard } from "./responder/scene";
import { HospitalCard } from "./wait";

function StatusLine({ unit }: UnitProps) {
  const known = Date.parse(unit.since) > Date.parse(NEVER);
  return (
    <p class="cluster crew-status">
      <Badge tone={STATUS_TONES[unit.status]}>
        {STATUSES[unit.status]}
        {unit.reason && `: ${outOfServiceReason(unit.reason)}`}
      </Badge>
      {known && <span class="muted small">since {clockTime(unit.since)}</span>}
    </p>
  );
}

function Owed({ unit }: UnitProps) {
  const forms = state().patients.filter(
    (patient) => patient.unit === unit.id && patient.holder !== unit.id && owesForm(patient),
  );
  const reports = owedReports();
  return (
    <List>
      {forms.map((patient) => (
        <Row
          key={patient.id}
          icon={FilePen}
          title="Short form still needed"
          detail={`${nameOf(patient)}, call ${patient.incident}`}
          href={href("form", patient.id)}
        />
      ))}
      {reports[0] && (
        <Row
          icon={ClipboardList}
          title={`${count(reports.length, "full report")} owed`}
          detail={<Deadline due={reports[0].due} />}
          href="#/reports"
        />
      )}
    </List>
  );
}

function More({ unit }: UnitProps) {
  const [adding, setAdding] = useState(false);
  const { plan, inbox } = state();
  const withPatient = transports(unit) && ["on_scene", "transporting", "at_hospital"].includes(unit.status);
  const add = async (care: Care) =>
    (await saveAll([newPatient(unit, care)], "Saved: patient added")) && setAdding(false);
  return (
    <>
      <List>
        {withPatient && <Row icon={UserPlus} title="Add a patient" onClick={() => setAdding(true)} />}
        {plan.handoff && plan.handoff.capacity[unit.type] > 0 && (
          <Row icon={ScanLine} title="Receive by QR code" href="#/receive" />
        )}
        <DutyRows unit={unit} />
        <Row icon={BookOpen} title="Acuity guide" href="#/guide" />
        {owedReports().length === 0 && <Row icon={ClipboardList} title="Reports and patients" href="#/reports" />}
        {!inbox.every(correctedByCrew) && <Row icon={Flag} title="Flagged records" href="#/flags" />}
        <Row icon={History} title="My records" href="#/history" />
      </List>
      {adding && (
        <Sheet title="Add a patient" onClose={() => setAdding(false)}>
          <Chips label="Level of care" options={CARE_OPTIONS} value={undefined} onChange={add} />
        </Sheet>
      )}
    </>
  );
}

export function HomeScreen({ unit }: UnitProps) {
  return (
    <Screen
      title={unit.id}
      subtitle={<StatusLine unit={unit} />}
      aside={
        <Button href="#/status" label="Change status">
          Status
        </Button>
      }
      dock={<NextButton unit={unit} />}
    >
      <LevelCard open={!committed(unit.status) && !unit.hospital && !unit.assignment} />
      <InboxNews />
      <UnfinishedHandoffs />
      <Handoffs unit={unit} />
      <Assignments unit={unit}>{!transports(unit) && <ResponderCard unit={unit} />}</Assignments>
      <HospitalCard unit={unit} />
      <HeldPatients unit={unit} />
      <HospitalAlert />
      <Owed unit={unit} />
      <More unit={unit} />
    </Screen>
  );
}
