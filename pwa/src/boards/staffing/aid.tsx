import { clockTime, determinantWords } from "../../display";
import { byId } from "../../rules/lists";
import { type Entry, saveAll } from "../../session/save";
import { state } from "../../session/state";
import { Badge, Button, List, type Tone } from "../../ui";
import type { Aid, Desk } from "../../wire/desk";
import { may } from "../parts/rights";
import { Quiet, Section } from "../parts/section";
import { openSheet } from "../parts/sheets";
import type { Advised } from "../posting/advice";
import { Item } from "../posting/item";
import { intoReserve } from "../posting/stand-down";
import { AskSheet, aidEntry, DECLINED_FOR, DeclineSheet, LendSheet } from "./aid-sheets";
import { JoinSheet } from "./join";
import { isBusy, JoinedUnits, joinedFrom } from "./joined";
import { aidOf } from "./unsent";

type Request = Desk["aid"][number];

const MARKS: Record<Aid["state"] | NonNullable<Request["advice"]>, [Tone, string]> = {
  requested: ["warn", "Waiting for an answer"],
  granted: ["ok", "Granted"],
  declined: ["neutral", "Declined"],
  ended: ["neutral", "Ended"],
  grant: ["info", "Advice: grant"],
  decline: ["danger", "Advice: decline"],
  officer: ["warn", "Officer's choice"],
};

/** Their unit leaves our fleet. Ours is released, and their call is closed so that it never joins our queue. */
function release({ direction, agency, unit: id }: Aid): Entry[] {
  const unit = byId(state().units, id);
  if (direction === "in") return unit?.joined === "mutual_aid" ? [intoReserve(unit.id)] : [];
  const order = unit?.assignments.find(({ aid }) => aid === agency);
  if (!order?.incident) return [];
  return [
    { kind: "assignment.cancelled", data: { assignment: order.id } },
    { kind: "incident.closed", data: { incident: order.incident } },
  ];
}

function Answers({ request }: { request: Request }) {
  const { direction, agency, advice } = request;
  const decline = () => openSheet(<DeclineSheet request={request} advised={advice === "decline"} />);
  const declined = () => saveAll([aidEntry(request, { state: "declined" })], "Request declined");
  const granted = (unit: string) => [aidEntry(request, { state: "granted", unit })];
  const lend = () => openSheet(<LendSheet request={request} />);
  const borrow = () => openSheet(<JoinSheet title={`Unit from ${agency}`} source="mutual_aid" also={granted} />);
  const ours = direction === "out";
  return (
    <>
      <Button kind={advice === "grant" ? "primary" : "plain"} onClick={ours ? lend : borrow}>
        {ours ? "Grant" : "They send a unit"}
      </Button>
      <Button kind={advice === "decline" ? "primary" : "plain"} onClick={ours ? decline : declined}>
        {ours ? "Decline" : "They declined"}
      </Button>
    </>
  );
}

function Ending({ request }: { request: Request }) {
  const unit = byId(state().units, request.unit);
  if (request.direction === "in" && unit && isBusy(unit))
    return <span class="muted small">{unit.id} is on a call</span>;
  const end = () => saveAll([aidEntry(request, { state: "ended" }), ...release(request)], "Mutual aid ended");
  return (
    <Button label={`End aid with ${request.agency}`} onClick={end}>
      End aid
    </Button>
  );
}

function RequestItem({ request }: { request: Request }) {
  const { direction, agency, determinant, unit, at, advice, reason, declined_for } = request;
  const [tone, mark] = MARKS[advice ?? request.state];
  return (
    <Item
      title={direction === "out" ? `Our unit to ${agency}` : `A unit from ${agency}`}
      badge={<Badge tone={tone}>{mark}</Badge>}
      detail={[clockTime(at), unit, determinantWords(determinant), declined_for ? DECLINED_FOR[declined_for] : reason]
        .filter(Boolean)
        .join(" · ")}
    >
      {may("aid.recorded") && request.state === "requested" && <Answers request={request} />}
      {may("aid.recorded") && request.state === "granted" && <Ending request={request} />}
    </Item>
  );
}

const isOver = ({ state }: Aid): number => Number(state === "declined" || state === "ended");

export function MutualAid({ board, fresh }: Advised) {
  const requests = aidOf(board)
    .map((request) => (fresh ? request : { ...request, advice: undefined, reason: undefined }))
    .sort((a, b) => isOver(a) - isOver(b));
  const unlisted = joinedFrom("mutual_aid").filter(
    ({ id }) => !requests.some((each) => each.unit === id && !isOver(each)),
  );
  return (
    <Section title="Mutual aid">
      {board && requests.length === 0 && <Quiet>No request in the last day.</Quiet>}
      <List>
        {requests.map((request) => (
          <RequestItem key={request.aid} request={request} />
        ))}
      </List>
      <JoinedUnits units={unlisted} />
      {may("aid.recorded") && (
        <div class="pair">
          <Button onClick={() => openSheet(<AskSheet direction="in" />)}>We ask for a unit</Button>
          <Button onClick={() => openSheet(<AskSheet direction="out" />)}>They ask for a unit</Button>
        </div>
      )}
    </Section>
  );
}
