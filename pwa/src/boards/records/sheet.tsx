import { useState } from "preact/hooks";
import { clockTime, Erased, fullTime } from "../../display";
import { Lines } from "../../patient/view";
import { Badge, Button, Card, Loading, Notice, Sheet, useLoad } from "../../ui";
import { closeSheet, saveAndClose } from "../parts/sheets";
import { AmendForm, asSent } from "./amend";
import { hasNoFaults, linesOf } from "./answers";
import { UndoDismissal } from "./dismissal";
import { correctable } from "./questions";
import { DenyRadioApprovalButton } from "./radio";
import { loadRecord, type RecordRef, type Version, versionsOf } from "./record";

/** `correct` opens on the form. `confirm` offers to put a record in review into effect as it stands. */
export type Purpose = "correct" | "confirm";

interface RecordSheetProps extends RecordRef {
  purpose?: Purpose;
  /** What is wrong with it. */
  reasons?: string[];
}

function VersionCard({ kind, version, first }: { kind: string; version: Version; first: boolean }) {
  const { author, written, reason, at, data, voided, effective } = version;
  const mark = voided ? <Badge tone="danger">Withdrawn</Badge> : !effective && <Badge tone="warn">Not in effect</Badge>;
  return (
    <Card title={first ? "As recorded" : `Corrected at ${clockTime(written)}`} aside={mark}>
      <p class="muted small">
        By {author}
        {reason && `: ${reason}`}
      </p>
      {!voided && (
        <Lines lines={[["Happened", Date.parse(at) > 0 ? fullTime(at) : "Unreadable"], ...linesOf(kind, data)]} />
      )}
    </Card>
  );
}

function Choices(props: { record: RecordRef; last?: Version; confirming: boolean; onCorrect: () => void }) {
  const { record, last, confirming, onCorrect } = props;
  const { handoff, approved_by_radio } = last?.data ?? {};
  if (record.kind === "record.amended")
    return <p class="muted small">To change a correction, correct the record itself again.</p>;
  if (!correctable(record.kind))
    return <p class="muted small">Only a fact can be corrected. To change a decision, make a new one.</p>;
  if (record.kind === "patient.dismissed" && !last?.voided && last?.effective !== false)
    return <UndoDismissal record={record.id} patient={last?.data.patient} />;
  const sound = confirming && last && hasNoFaults(record.kind, last.data);
  return (
    <>
      {sound && (
        <Button kind="primary" onClick={() => saveAndClose(asSent(record.id, last.data), "Confirmed")}>
          Put into effect
        </Button>
      )}
      {typeof handoff === "string" && Boolean(approved_by_radio) && <DenyRadioApprovalButton handoff={handoff} />}
      <Button kind={sound ? "plain" : "primary"} onClick={onCorrect}>
        Correct this record
      </Button>
    </>
  );
}

/** A record's versions, and the form that adds one. */
export default function RecordSheet({ purpose, reasons, ...record }: RecordSheetProps) {
  const { value, error, reload } = useLoad(() => loadRecord(record.id));
  const [correcting, setCorrecting] = useState(purpose === "correct");
  const versions = value ? versionsOf(value) : [];
  const last = versions.at(-1);
  const settled = Boolean(value ?? error);
  return (
    <Sheet title={record.title} onClose={closeSheet}>
      {reasons && reasons.length > 0 && <Notice tone="warn">{reasons.join(" ")}</Notice>}
      {!settled && <Loading />}
      {value?.erased && <Erased />}
      {error && (
        <Notice tone="warn" title="The record's details did not load">
          {error} {correctable(record.kind) && "Its time can still be corrected, or the record withdrawn."}
          <Button onClick={reload}>Try again</Button>
        </Notice>
      )}
      {settled && correcting && <AmendForm record={record} version={last} />}
      {!correcting &&
        versions.map((version, index) => (
          <VersionCard key={version.id} kind={record.kind} version={version} first={index === 0} />
        ))}
      {settled && !correcting && (
        <Choices record={record} last={last} confirming={purpose === "confirm"} onCorrect={() => setCorrecting(true)} />
      )}
    </Sheet>
  );
}
