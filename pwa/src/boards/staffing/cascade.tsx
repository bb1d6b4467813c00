import { clockTime, msSince, stationName } from "../../display";
import { type Entry, save, saveAll } from "../../session/save";
import { Badge, Button, Card, List, Notice, type Tone } from "../../ui";
import type { Cascade } from "../../wire/desk";
import { Countdown } from "../dispatch/held";
import { may } from "../parts/rights";
import { openSheet } from "../parts/sheets";
import { Item } from "../posting/item";
import { AskSheet } from "./aid-sheets";
import { JoinSheet } from "./join";

type Ask = Cascade["asks"][number];

const STATES: Record<Exclude<Ask["state"], "asking" | "next">, [Tone, string]> = {
  yes: ["ok", "Can staff"],
  no: ["neutral", "Cannot staff"],
  no_answer: ["neutral", "No answer"],
};

/** A late answer still counts, so an agency that ran out of time keeps its buttons. */
function AgencyRow({ cascade, ask: { agency, state, until } }: { cascade: Cascade; ask: Ask }) {
  const answer = (can_staff: boolean) =>
    save(
      "callback.answered",
      { call_back: cascade.id, agency, can_staff },
      { toast: `${agency}: ${can_staff ? "yes" : "no"}` },
    );
  const [tone, words] = state === "asking" || state === "next" ? [] : STATES[state];
  const open = cascade.outcome !== "staffed";
  return (
    <Item
      title={agency}
      badge={
        until && open ? (
          <>
            <Badge tone="warn">Ask now</Badge> <Countdown until={until} />
          </>
        ) : (
          words && <Badge tone={tone}>{words}</Badge>
        )
      }
    >
      {open && (
        <Button label={`Yes from ${agency}`} onClick={() => answer(true)}>
          Yes
        </Button>
      )}
      {(open || state === "yes") && state !== "no" && (
        <Button label={`No from ${agency}`} onClick={() => answer(false)}>
          No
        </Button>
      )}
    </Item>
  );
}

export function CascadeCard({ cascade }: { cascade: Cascade }) {
  const { id, station, asks, outcome, started_at } = cascade;
  const ended: Entry = { kind: "callback.ended", data: { call_back: id } };
  const join = () =>
    openSheet(<JoinSheet title="Called-back unit" source="call_back" station={station} also={() => [ended]} />);
  // With no advice it is not known whose turn it is, so any agency may answer.
  const turning = outcome !== undefined || asks.some(({ until }) => until && msSince(until) < 0);
  const waiting = turning ? asks.filter(({ state }) => state === "next") : [];
  return (
    <Card
      title={station ? `Cover for ${stationName(station)}` : "Another unit"}
      tone={outcome === "staffed" ? "ok" : "warn"}
      aside={<span class="muted small">Started {clockTime(started_at)}</span>}
    >
      {asks.length === 0 && <p class="muted">The agencies are listed once this has been sent.</p>}
      <List>
        {asks
          .filter((ask) => !waiting.includes(ask))
          .map((ask) => (
            <AgencyRow key={ask.agency} cascade={cascade} ask={ask} />
          ))}
      </List>
      {!outcome && waiting.length > 0 && (
        <p class="muted small">Then {waiting.map(({ agency }) => agency).join(", ")}; then mutual aid.</p>
      )}
      {outcome === "mutual_aid" && <Notice tone="warn">No agency is left to ask. Seek mutual aid.</Notice>}
      <div class="board-actions">
        {outcome === "staffed" && (
          <Button kind="primary" onClick={join}>
            The unit is ready
          </Button>
        )}
        {outcome === "mutual_aid" && may("aid.recorded") && (
          <Button kind="primary" onClick={() => openSheet(<AskSheet direction="in" />)}>
            Ask for mutual aid
          </Button>
        )}
        <Button onClick={() => saveAll([ended], "Call-back ended")}>End call-back</Button>
      </div>
    </Card>
  );
}
