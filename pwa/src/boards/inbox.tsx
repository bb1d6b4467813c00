import { Inbox as InboxIcon } from "lucide-preact";
import { save } from "../app/save";
import { state } from "../app/state";
import { byId } from "../overlay/effect";
import { Badge, Button, Card, clockTime, Empty, Row, Screen } from "../ui";
import type { InboxItem } from "../wire/state";
import type { Outcome } from "../wire/terms";
import { oldestFirst, openItems } from "./outstanding";
import { LongList, Section } from "./parts/section";
import { Settle } from "./patients/dispute";
import { HandedOver } from "./records/handed-over";
import { correctable } from "./records/questions";
import { DisownButton } from "./records/radio";
import RecordSheet, { type Purpose } from "./records/sheet";
import { openSheet } from "./sheets";

const OUTCOMES: Record<Outcome, string> = { confirmed: "Confirmed", corrected: "Corrected", dismissed: "Dismissed" };

const resolve = ({ id }: InboxItem, outcome: Outcome) =>
  save("record.resolved", { record: id, outcome }, { toast: OUTCOMES[outcome] });

const show = ({ id, kind, at, title, reasons }: InboxItem, purpose?: Purpose) =>
  openSheet(<RecordSheet id={id} kind={kind} at={at} title={title} purpose={purpose} reasons={purpose && reasons} />);

/** An item's title names who sent it, not what it says, so one in review is read before it is put into effect. */
const confirm = (item: InboxItem) =>
  item.result === "review"
    ? show(item, item.flags.includes("invalid") ? "correct" : "confirm")
    : resolve(item, "confirmed");

function Outcomes({ item }: { item: InboxItem }) {
  const inReview = item.result === "review";
  const fact = correctable(item.kind);
  const handoff = byId(state().handoffs, item.handoff);
  return (
    <>
      <div class="board-actions">
        {(fact || !inReview) && (
          <Button kind="primary" onClick={() => confirm(item)}>
            Confirm
          </Button>
        )}
        {fact && <Button onClick={() => show(item, "correct")}>Correct</Button>}
        <Button onClick={() => resolve(item, "dismissed")}>Dismiss</Button>
      </div>
      {handoff?.approved_by_radio && <DisownButton handoff={handoff.id} />}
    </>
  );
}

function Item({ item }: { item: InboxItem }) {
  const inReview = item.result === "review";
  const disputed = byId(state().patients, item.dispute?.patient)?.contested_by.length !== 0 && item.dispute;
  return (
    <Card title={item.title} tone={disputed ? "danger" : inReview ? "high" : "warn"}>
      <div class="spread">
        <div class="grow small">
          <Badge tone={inReview ? "high" : "warn"}>
            {inReview ? "In review: not in effect" : "Flagged: in effect"}
          </Badge>
          <p class="muted">
            {item.author} at {clockTime(item.at)}
          </p>
        </div>
        <Button kind="quiet" onClick={() => show(item)}>
          Versions
        </Button>
      </div>
      {item.reasons.map((reason) => (
        <p key={reason}>{reason}</p>
      ))}
      {disputed ? <Settle {...disputed} /> : <Outcomes item={item} />}
    </Card>
  );
}

export default function Inbox() {
  const open = openItems().sort(oldestFirst((item) => item.at));
  const done = state().inbox.flatMap((item) => (item.resolution ? [{ item, ...item.resolution }] : []));
  return (
    <Screen title="Inbox" wide>
      {open.length === 0 && (
        <Empty icon={InboxIcon} title="The inbox is clear">
          Records that broke a rule, or that the server set aside, come here.
        </Empty>
      )}
      <HandedOver items={open} />
      <LongList items={open} cards>
        {(item) => <Item key={item.id} item={item} />}
      </LongList>
      {done.length > 0 && (
        <Section title="Dealt with">
          <LongList items={done.sort(oldestFirst(({ at }) => at)).reverse()}>
            {({ item, outcome, by, at }) => (
              <Row
                key={item.id}
                title={item.title}
                detail={`${OUTCOMES[outcome]} by ${by} at ${clockTime(at)}`}
                onClick={() => show(item)}
              />
            )}
          </LongList>
        </Section>
      )}
    </Screen>
  );
}
