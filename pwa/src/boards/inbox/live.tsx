import { Inbox } from "lucide-preact";
import { useState } from "preact/hooks";
import { clockTime, count } from "../../display";
import { href } from "../../session/route";
import { state } from "../../session/state";
import { Button, Card, Empty, Notice, Row, Screen } from "../../ui";
import type { InboxItem } from "../../wire/state";
import { itemsNotShown, itemsWaiting, looseEndCount, oldestFirst, openItems } from "../parts/outstanding";
import { LongList, Section } from "../parts/section";
import { openSheet } from "../parts/sheets";
import { SentAfterSignOut } from "../records/sent-after-sign-out";
import { ItemDetails, OUTCOMES, showRecord, toneOf } from "./item";
import { SettleSheet } from "./settle";

/** More items than one crew has flagged even in a bad shift. */
const MANY = 10;

function ManyFromOne({ items }: { items: InboxItem[] }) {
  const authors = new Map(items.map(({ author_id, author }) => [author_id, author]));
  const busy = [...authors].filter(([id]) => items.filter((item) => item.author_id === id).length >= MANY);
  return (
    <>
      {busy.map(([author, name]) => (
        <Notice key={author} tone="warn" title={`Many records from ${name} are waiting`}>
          <div>
            <Button
              onClick={() =>
                openSheet(<SettleSheet title={`Dismiss all from ${name}?`} query={{ list: "whole", author }} />)
              }
            >
              Dismiss all from {name}
            </Button>
          </div>
        </Notice>
      ))}
    </>
  );
}

function NotShown() {
  const more = itemsNotShown();
  if (more === 0) return null;
  return (
    <Notice title={`${count(more, "more record")} ${more === 1 ? "waits" : "wait"} than this screen shows`}>
      <div>
        <Button href={href("inbox", "all")}>See all that wait</Button>
      </div>
    </Notice>
  );
}

/**
 * Keeps the items' order. An older item that comes into view is added at the end, so that no card moves under a finger.
 */
function useSteadyOrder(items: InboxItem[]): InboxItem[] {
  const [places] = useState(() => new Map<string, number>());
  for (const { id } of items) if (!places.has(id)) places.set(id, places.size);
  return items.toSorted((a, b) => (places.get(a.id) ?? 0) - (places.get(b.id) ?? 0));
}

/** The newest items, which are in the state and so can be answered with no signal. */
export function LiveInbox() {
  const open = openItems().sort(oldestFirst((item) => item.at));
  const cards = useSteadyOrder(open);
  const done = state().inbox.flatMap((item) => (item.resolution ? [{ item, ...item.resolution }] : []));
  const waiting = itemsWaiting();
  return (
    <Screen
      title="Inbox"
      subtitle={<p class="muted small">{waiting || "None"} waiting</p>}
      aside={<Button href={href("inbox", "loose")}>Loose ends ({looseEndCount()})</Button>}
      wide
    >
      {waiting === 0 && (
        <Empty icon={Inbox} title="The inbox is clear">
          Records that broke a rule, or that the server set aside, come here.
        </Empty>
      )}
      <NotShown />
      <SentAfterSignOut items={open} />
      <ManyFromOne items={open} />
      <LongList items={cards} cards>
        {(item) => (
          <Card key={item.id} title={item.title} tone={toneOf(item)}>
            <ItemDetails item={item} />
          </Card>
        )}
      </LongList>
      {done.length > 0 && (
        <Section title="Dealt with">
          <LongList items={done.sort(oldestFirst(({ at }) => at)).reverse()}>
            {({ item, outcome, by, at }) => (
              <Row
                key={item.id}
                title={item.title}
                detail={`${OUTCOMES[outcome]} by ${by} at ${clockTime(at)}`}
                onClick={() => showRecord(item)}
              />
            )}
          </LongList>
        </Section>
      )}
    </Screen>
  );
}
