import { useState } from "preact/hooks";
import { Lines } from "../../patient/view";
import { Badge, Button, Card, clockTime, Erased, fullTime, Loading, Notice, Sheet, useLoad } from "../../ui";
import { closeSheet } from "../sheets";
import { AmendForm } from "./amend";
import { linesOf } from "./answers";
import { correctable } from "./questions";
import { DisownButton } from "./radio";
import { loadRecord, type RecordRef, type Version, versionsOf } from "./record";

interface RecordSheetProps extends RecordRef {
  /** Opens on the form, under these words of what is wrong. */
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

/** A record's versions, and the form that adds one. */
export default function RecordSheet({ reasons, ...record }: RecordSheetProps) {
  const { value, error, reload } = useLoad(() => loadRecord(record.id));
  const [correcting, setCorrecting] = useState(reasons !== undefined);
  const versions = value ? versionsOf(value) : [];
  const last = versions.at(-1);
  const { handoff, approved_by_radio } = last?.data ?? {};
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
      {!correcting && typeof handoff === "string" && Boolean(approved_by_radio) && <DisownButton handoff={handoff} />}
      {settled &&
        !correcting &&
        (correctable(record.kind) ? (
          <Button kind="primary" onClick={() => setCorrecting(true)}>
            Correct this record
          </Button>
        ) : (
          <p class="muted small">Only a fact can be corrected. To change a decision, make a new one.</p>
        ))}
    </Sheet>
  );
}
