import { Flag } from "lucide-preact";
import { clockTime } from "../display";
import { markSeen, seen } from "../session/seen";
import { state } from "../session/state";
import { Button, Empty, Notice, Screen } from "../ui";
import type { InboxItem } from "../wire/state";
import type { Outcome } from "../wire/terms";

const OUTCOMES: Record<Outcome, string> = {
  confirmed: "confirmed it",
  corrected: "corrected the record",
  dismissed: "closed it with no further action",
};

const newsOf = (item: InboxItem) => `${item.id} ${item.resolution?.at ?? item.flags?.join()}`;

/** Whether the crew's own correction removed every flag. Only the officer then needs to see the item. */
export const correctedByCrew = ({ changed, flags }: InboxItem): boolean =>
  changed === "taken_back" || (changed === "corrected" && flags.length === 0);

function Item({ item, dismissible }: { item: InboxItem; dismissible?: boolean }) {
  const { resolution } = item;
  if (correctedByCrew(item))
    return (
      <Notice tone="neutral" title={item.title}>
        <p>You {item.changed === "taken_back" ? "took this back" : "corrected this"}. There is nothing more to do.</p>
        <p class="muted">{clockTime(item.at)}</p>
      </Notice>
    );
  const outcome = resolution
    ? `${resolution.by} ${OUTCOMES[resolution.outcome]} at ${clockTime(resolution.at)}.`
    : "The duty officer has been asked to look at it.";
  return (
    <Notice tone={resolution ? "ok" : "warn"} icon={resolution ? undefined : Flag} title={item.title}>
      {!dismissible && item.reasons.map((reason) => <p key={reason}>{reason}</p>)}
      <p>
        {dismissible && !resolution && item.reasons[0]} {outcome}
      </p>
      {dismissible ? (
        <Button onClick={() => markSeen(newsOf(item))}>Got it</Button>
      ) : (
        <p class="muted">{clockTime(item.at)}</p>
      )}
    </Notice>
  );
}

/** Flags and outcomes that the crew has not read. The frame already tells of a record sent for review. */
export function InboxNews() {
  const news = state().inbox.filter(
    (item) => (item.resolution || item.result === "stored") && !correctedByCrew(item) && !seen(newsOf(item)),
  );
  return (
    <>
      {news.map((item) => (
        <Item key={item.id} item={item} dismissible />
      ))}
    </>
  );
}

export function InboxScreen() {
  const items = state().inbox.toSorted((a, b) => Date.parse(b.at) - Date.parse(a.at));
  return (
    <Screen title="Flagged records" back="#/">
      {items.length === 0 && (
        <Empty icon={Flag} title="Nothing is flagged">
          A record that needs an officer's eye shows here, with what they decided.
        </Empty>
      )}
      {items.map((item) => (
        <Item key={item.id} item={item} />
      ))}
      <Button href="#/history">Correct one of my records</Button>
    </Screen>
  );
}
