import { History } from "lucide-preact";
import { useState } from "preact/hooks";
import { CODES, CorrectionSheet, clockTime, describe } from "../display";
import { amendable, amended, amendmentsIn, counts } from "../rules/overlay/amendments";
import type { SavedRecord } from "../rules/saved";
import { save } from "../session/save";
import { savedRecords } from "../session/state";
import { Badge, Button, Empty, List, Row, Screen } from "../ui";

function Delivery({ kept: { waiting, receipt } }: { kept: SavedRecord }) {
  if (waiting || !receipt) return <Badge tone="warn">Waiting</Badge>;
  if (receipt.result !== "stored")
    return <Badge tone="danger">{receipt.result === "refused" ? "Refused" : "In review"}</Badge>;
  return receipt.flags?.length ? <Badge tone="high">Flagged</Badge> : <Badge tone="ok">Sent</Badge>;
}

function Line({ entry, amendments }: { entry: SavedRecord; amendments: SavedRecord[] }) {
  const [correcting, setCorrecting] = useState(false);
  const { record, voided } = amended(entry.record, amendments);
  const notes = [
    clockTime(record.at),
    record.at !== entry.record.at && `first recorded as ${clockTime(entry.record.at)}`,
    voided && "withdrawn",
    entry.receipt?.message,
    ...(entry.receipt?.flags ?? []).map((flag) => CODES[flag]),
  ];
  const restore = () =>
    save("record.amended", { record: record.id, void: false, reason: "Withdrawn by mistake" }, { toast: "Restored" });
  const open = amendable(record.kind) && counts(entry) && !voided;
  return (
    <>
      <Row
        title={voided ? <s>{describe(record)}</s> : describe(record)}
        detail={notes.filter(Boolean).join(" · ")}
        aside={voided ? <Button onClick={restore}>Restore</Button> : <Delivery kept={entry} />}
        onClick={open ? () => setCorrecting(true) : undefined}
      />
      {correcting && (
        <li>
          <CorrectionSheet
            record={record.id}
            title={describe(record)}
            at={record.at}
            onClose={() => setCorrecting(false)}
          />
        </li>
      )}
    </>
  );
}

export function HistoryScreen() {
  const entries = savedRecords.value.filter((each) => each.record.kind !== "record.amended" || !counts(each)).reverse();
  const amendments = amendmentsIn(savedRecords.value);
  return (
    <Screen title="My records" back="#/">
      {entries.length ? (
        <p class="muted">Saved on this device in the last 72 hours. Tap one to correct its time or withdraw it.</p>
      ) : (
        <Empty icon={History} title="No records yet">
          What you save on this device shows here for 72 hours.
        </Empty>
      )}
      <List>
        {entries.map((entry) => (
          <Line key={entry.record.id} entry={entry} amendments={amendments} />
        ))}
      </List>
    </Screen>
  );
}
