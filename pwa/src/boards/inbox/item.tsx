import { clockTime } from "../../display";
import { byId } from "../../rules/lists";
import { state } from "../../session/state";
import { Badge, Button, type Tone } from "../../ui";
import type { InboxItem } from "../../wire/state";
import type { Outcome } from "../../wire/terms";
import { closeSheet, openSheet, saveAndClose } from "../parts/sheets";
import { Settle } from "../patients/dispute";
import { correctable } from "../records/questions";
import { DenyRadioApprovalButton } from "../records/radio";
import RecordSheet, { type Purpose } from "../records/sheet";

export const OUTCOMES: Record<Outcome, string> = {
  confirmed: "Confirmed",
  corrected: "Corrected",
  dismissed: "Dismissed",
};

const resolve = ({ id }: InboxItem, outcome: Outcome) =>
  saveAndClose([{ kind: "record.resolved", data: { record: id, outcome } }], OUTCOMES[outcome]);

export const showRecord = ({ id, kind, at, title, reasons, resolution }: InboxItem, purpose?: Purpose) =>
  openSheet(
    <RecordSheet
      id={id}
      kind={kind}
      at={at}
      title={title}
      unanswered={!resolution}
      purpose={purpose}
      reasons={purpose && reasons}
    />,
  );

/** Confirms an item. One in review is opened first, since its title does not show what it would put into effect. */
const confirm = (item: InboxItem) =>
  item.result === "review"
    ? showRecord(item, item.flags.includes("invalid") ? "correct" : "confirm")
    : resolve(item, "confirmed");

function Outcomes({ item }: { item: InboxItem }) {
  const inReview = item.result === "review";
  const fact = correctable(item.kind);
  const handoff = byId(state().handoffs, item.handoff);
  // A withdrawn record has nothing left to confirm or correct.
  if (item.changed === "taken_back") return <Button onClick={() => resolve(item, "dismissed")}>Dismiss</Button>;
  return (
    <>
      <div class="board-actions">
        {(fact || !inReview) && (
          <Button kind="primary" onClick={() => confirm(item)}>
            Confirm
          </Button>
        )}
        {fact && <Button onClick={() => showRecord(item, "correct")}>Correct</Button>}
        <Button onClick={() => resolve(item, "dismissed")}>Dismiss</Button>
      </div>
      {handoff?.approved_by_radio && <DenyRadioApprovalButton handoff={handoff.id} />}
    </>
  );
}

/** A patient who has left the boards is in dispute for as long as the item says so. */
const disputeOf = ({ dispute }: InboxItem) =>
  byId(state().patients, dispute?.patient)?.contested_by.length === 0 ? undefined : dispute;

function standingOf({ changed, result }: InboxItem): [Tone, string] {
  if (changed === "taken_back") return ["neutral", "Taken back: not in effect"];
  if (result === "review") return ["high", "In review: not in effect"];
  return ["warn", changed ? "Corrected: in effect" : "Flagged: in effect"];
}

export const toneOf = (item: InboxItem): Tone => (disputeOf(item) ? "danger" : standingOf(item)[0]);

export function changeWords({ changed, author }: InboxItem): string | undefined {
  return (
    changed && `${author} ${changed === "taken_back" ? "took this back" : "corrected this"} after it came to the inbox.`
  );
}

/** What is wrong with a record, and an officer's answers to it. */
export function ItemDetails({ item }: { item: InboxItem }) {
  const [tone, standing] = standingOf(item);
  const dispute = disputeOf(item);
  return (
    <>
      <div class="spread">
        <div class="grow small">
          <Badge tone={tone}>{standing}</Badge>
          <p class="muted">
            {item.author} at {clockTime(item.at)}
          </p>
        </div>
        <Button kind="quiet" onClick={() => showRecord(item)}>
          Versions
        </Button>
      </div>
      {item.changed && (
        <p>
          <strong>{changeWords(item)}</strong>
        </p>
      )}
      {item.reasons.map((reason) => (
        <p key={reason}>{reason}</p>
      ))}
      {dispute ? <Settle {...dispute} onSaved={closeSheet} /> : <Outcomes item={item} />}
    </>
  );
}
