import { count } from "../../display";
import { type Entry, saveAll } from "../../session/save";
import { messageOf } from "../../sync/http";
import { sentWithNoSignIn } from "../../sync/tokens";
import { Button, Card, showToast } from "../../ui";
import type { RecordData } from "../../wire/records";
import type { InboxItem } from "../../wire/state";
import { asSent } from "./amend";
import { correctable } from "./questions";
import { loadRecord, versionsOf } from "./record";

const isCorrection = ({ kind }: InboxItem) => kind === "record.amended";

/** The records that confirm an item. A correction cannot be amended, so the officer repeats it instead. */
async function confirmation(item: InboxItem): Promise<Entry[]> {
  const data = versionsOf(await loadRecord(item.id)).at(-1)?.data ?? {};
  if (!isCorrection(item)) return asSent(item.id, data);
  return [
    { kind: "record.amended", data: data as RecordData["record.amended"] },
    { kind: "record.resolved", data: { record: item.id, outcome: "confirmed" } },
  ];
}

/** Corrections go last, so that each lands on a record that is already in effect. */
async function confirmAll(items: InboxItem[]): Promise<void> {
  try {
    const entries: Entry[] = [];
    for (const item of [...items.filter((each) => !isCorrection(each)), ...items.filter(isCorrection)])
      entries.push(...(await confirmation(item)));
    await saveAll(entries, `${count(items.length, "record")} confirmed`);
  } catch (error) {
    showToast({ text: `Not confirmed. ${messageOf(error)}`, failed: true });
  }
}

/**
 * Lets an officer take in, at one tap, all that someone's device sent after its sign-in ended. `items` is oldest first.
 */
export function SentAfterSignOut({ items }: { items: InboxItem[] }) {
  const facts = items.filter(
    (item) =>
      item.changed !== "taken_back" &&
      sentWithNoSignIn(item.reasons[0]) &&
      (correctable(item.kind) || isCorrection(item)),
  );
  const groups = [...new Set(facts.map((item) => item.author_id))]
    .map((author) => facts.filter((item) => item.author_id === author))
    .filter((theirs) => theirs.length > 1 || theirs.some(isCorrection));
  return (
    <>
      {groups.map((theirs) => (
        <Card
          key={theirs[0]?.author_id}
          title={`${theirs[0]?.author} sent ${count(theirs.length, "record")} with no sign-in`}
          tone="high"
        >
          <p>Each is below. Confirm them only if you are sure that the device was in the right hands.</p>
          <Button kind="primary" onClick={() => confirmAll(theirs)}>
            Confirm all
          </Button>
        </Card>
      ))}
    </>
  );
}
