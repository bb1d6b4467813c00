import { Moon } from "lucide-preact";
import { stationName } from "../../display";
import { byId } from "../../rules/lists";
import { save } from "../../session/save";
import { state } from "../../session/state";
import { Button, Card, List, Notice } from "../../ui";
import type { Posting } from "../../wire/desk";
import { isFree } from "../dispatch/advice";
import { may } from "../parts/rights";
import { Quiet, Section } from "../parts/section";
import { openSheet } from "../parts/sheets";
import { Item } from "./item";
import { ChoiceSheet, type Move, PostSheet, sendMoves } from "./send";
import { standDown } from "./stand-down";

/** Whether a move still applies. The advice lags the state, so it may list a unit that is already sent or busy. */
function stillWanted({ unit: id, to }: Move): boolean {
  const unit = byId(state().units, id);
  return isFree(unit) && unit?.assignment?.post !== to;
}

function journey({ from, minutes }: Posting["moves"][number]): string {
  const time =
    minutes === undefined ? "drive time unknown" : `about ${Math.max(1, Math.round(minutes))} min (estimate)`;
  return `From ${from ? stationName(from) : "the hospital"}, ${time}`;
}

export function Moves({ posting: { moves: all, posts, due, reason } }: { posting: Posting }) {
  const moves = all.filter(stillWanted);
  const acts = may("assignment.made");
  const send = (chosen: Move[]) => (due ? sendMoves(chosen) : openSheet(<ChoiceSheet moves={chosen} why={reason} />));
  const kind = due ? "primary" : "plain";
  const sendAll = acts && moves.length > 1 && (
    <Button kind={kind} onClick={() => send(moves)}>
      {due ? "Send" : "Move"} all {moves.length}
    </Button>
  );
  return (
    <Section title={due ? "Moves due" : "Moves, not due now"} aside={sendAll}>
      <Notice tone={due ? "neutral" : "info"} icon={due ? undefined : Moon}>
        {reason}
      </Notice>
      {moves.length === 0 && (
        <Quiet>{posts.every(({ unit }) => unit) ? "No unit needs to move." : "No free unit is left to move."}</Quiet>
      )}
      <List>
        {moves.map((move) => (
          <Item key={move.unit} title={`${move.unit} to ${stationName(move.to)}`} detail={journey(move)}>
            {acts && (
              <>
                <Button kind={kind} onClick={() => send([move])}>
                  {due ? `Send ${move.unit}` : `Move ${move.unit} anyway`}
                </Button>
                <Button
                  kind="quiet"
                  label={`Another unit than ${move.unit}`}
                  onClick={() => openSheet(<PostSheet post={move.to} />)}
                >
                  Another unit
                </Button>
              </>
            )}
          </Item>
        ))}
      </List>
    </Section>
  );
}

export function Standby({ advice: { unit: id, action, reason } }: { advice: NonNullable<Posting["standby"]> }) {
  const unit = byId(state().units, id);
  if (!unit) return null;
  const home = { unit: id, to: unit.station };
  const { label, offered, take } = {
    use: {
      label: `Use ${id}`,
      offered: unit.status === "out_of_service",
      take: () => save("unit.status", { unit: id, status: "available" }, { toast: `${id} is available` }),
    },
    stand_down: { label: `Stand down ${id}`, offered: isFree(unit), take: () => standDown(id) },
    return: {
      label: `Return ${id} to ${stationName(unit.station)}`,
      offered: may("assignment.made") && stillWanted(home),
      take: () => sendMoves([home]),
    },
  }[action];
  return (
    <Card title="Standby unit" tone="info">
      <p>{reason}</p>
      {offered && (
        <Button kind="primary" onClick={take}>
          {label}
        </Button>
      )}
    </Card>
  );
}
