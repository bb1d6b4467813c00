import { Inbox as InboxIcon } from "lucide-preact";
import { save, saveAll } from "../app/save";
import { state } from "../app/state";
import { byId } from "../overlay/effect";
import { messageOf } from "../sync/http";
import { Badge, Button, Card, clockTime, Empty, Row, Screen, showToast } from "../ui";
import type { Handoff, InboxItem } from "../wire/state";
import type { Outcome } from "../wire/terms";
import { oldestFirst, openItems } from "./outstanding";
import { LongList, Section } from "./parts/section";
import { Settle } from "./patients/dispute";
import { amendment } from "./records/amend";
import { isSound } from "./records/answers";
import { HandedOver } from "./records/handed-over";
import { correctable } from "./records/questions";
import { DisownButton } from "./records/radio";
import { loadRecord, versionsOf } from "./records/record";
import RecordSheet from "./records/sheet";
import { openSheet } from "./sheets";

const OUTCOMES: Record<Outcome, string> = { confirmed: "Confirmed", corrected: "Corrected", dismissed: "Dismissed" };

const resolve = ({ id }: InboxItem, outcome: Outcome) =>
  save("record.resolved", { record: id, outcome }, { toast: OUTCOMES[outcome] });

const show = ({ id, kind, at, title }: InboxItem, reasons?: string[]) =>
  openSheet(<RecordSheet id={id} kind={kind} at={at} title={title} reasons={reasons} />);

/** A record in review takes effect only by an amendment that gives its data again, so that has to be fetched. */
async function bringIntoEffect(item: InboxItem): Promise<unknown> {
  if (item.flags.includes("invalid")) return show(item, item.reasons);
  try {
    const data = versionsOf(await loadRecord(item.id)).at(-1)?.data ?? {};
    if (!isSound(item.kind, data)) return show(item, item.reasons);
    return saveAll(amendment(item.id, { data, reason: "Confirmed from the inbox" }, "confirmed"), OUTCOMES.confirmed);
  } catch (error) {
    return showToast({ text: `Not confirmed. ${messageOf(error)}`, failed: true });
  }
}

/** The item does not name its handoff, and this must work with no signal: the crew and the instant tell which it is. */
function radioHandoff({ kind, at, unit }: InboxItem): Handoff | undefined {
  if (!kind.startsWith("handoff.")) return undefined;
  return state().handoffs.find(
    ({ approved_by_radio, since, from_unit, to_unit }) =>
      approved_by_radio && Date.parse(since) === Date.parse(at) && (unit === from_unit || unit === to_unit),
  );
}

function Outcomes({ item }: { item: InboxItem }) {
  const inReview = item.result === "review";
  const fact = correctable(item.kind);
  const radio = radioHandoff(item);
  return (
    <>
      <div class="board-actions">
        {(fact || !inReview) && (
          <Button kind="primary" onClick={() => (inReview ? bringIntoEffect(item) : resolve(item, "confirmed"))}>
            Confirm
          </Button>
        )}
        {fact && <Button onClick={() => show(item, item.reasons)}>Correct</Button>}
        <Button onClick={() => resolve(item, "dismissed")}>Dismiss</Button>
      </div>
      {radio && <DisownButton handoff={radio.id} />}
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
      <ul class="bullets">
        {item.reasons.map((reason) => (
          <li key={reason}>{reason}</li>
        ))}
      </ul>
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
