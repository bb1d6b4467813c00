import { BellOff } from "lucide-preact";
import { acknowledgeLevel, owesAcknowledgement } from "../../crew/level";
import { count, Elapsed } from "../../display";
import { href } from "../../session/route";
import { save } from "../../session/save";
import { state } from "../../session/state";
import { Button, Row } from "../../ui";
import type { Unit } from "../../wire/state";
import { oldestFirst } from "../parts/outstanding";
import { may } from "../parts/rights";
import { LongList, Quiet, Section } from "../parts/section";

const unitsYetToAcknowledge = () =>
  state().units.filter((unit) => unit.status !== "out_of_service" && owesAcknowledgement(unit));

const hasCrew = ({ crew }: Unit) => crew.length > 0;

const unansweredAssignments = () =>
  state()
    .units.flatMap((unit) =>
      unit.assignments.filter((order) => !order.acknowledged_at).map((order) => ({ unit, order })),
    )
    .sort(oldestFirst(({ order }) => order.at));

const ByRadio = ({ what, onClick }: { what: string; onClick: () => unknown }) => (
  <Button label={`By radio: ${what}`} onClick={onClick}>
    By radio
  </Button>
);

function Units({ units }: { units: Unit[] }) {
  const { name } = state().level;
  return (
    <LongList items={units}>
      {(unit) => (
        <Row
          key={unit.id}
          title={unit.id}
          detail={[name, ...unit.crew].join(" · ")}
          aside={<ByRadio what={`${unit.id} knows of ${name}`} onClick={() => acknowledgeLevel(unit.id)} />}
        />
      )}
    </LongList>
  );
}

function Assignments() {
  const answer = (assignment: string) => save("assignment.acknowledged", { assignment }, { toast: "Acknowledged" });
  return (
    <LongList items={unansweredAssignments()}>
      {({ unit, order }) => (
        <Row
          key={order.id}
          title={unit.id}
          detail={
            <>
              Assignment{order.incident && ` to call ${order.incident}`} · <Elapsed since={order.at} />
            </>
          }
          aside={<ByRadio what={`${unit.id} has its assignment`} onClick={() => answer(order.id)} />}
        />
      )}
    </LongList>
  );
}

/** Push can fail silently, so whoever has not answered is listed, to be raised by radio. */
export function Unanswered() {
  const orders = unansweredAssignments().length;
  if (!may("level.acknowledged") || (!state().level.acknowledge_from && orders === 0)) return null;
  const crewed = unitsYetToAcknowledge().filter(hasCrew);
  const others = unitsYetToAcknowledge().filter((unit) => !hasCrew(unit));
  return (
    <Section title="Not acknowledged">
      <Assignments />
      <Units units={crewed} />
      {orders + crewed.length === 0 && <Quiet>No crew that is signed on has anything to acknowledge.</Quiet>}
      {others.length > 0 && (
        <details class="board-details">
          <summary>{count(others.length, "unit")} in service with nobody signed on</summary>
          <div class="stack">
            <Units units={others} />
          </div>
        </details>
      )}
    </Section>
  );
}

/** How many units have yet to answer an assignment, or have a crew that has yet to answer the level. */
export const unansweredUnits = (): number =>
  new Set([...unansweredAssignments().map(({ unit }) => unit), ...unitsYetToAcknowledge().filter(hasCrew)]).size;

/** One line of a List, for a first screen. */
export function UnansweredRow() {
  const orders = unansweredAssignments();
  const units = unitsYetToAcknowledge().filter(hasCrew);
  if (unansweredUnits() === 0) return null;
  const parts = [
    orders.length > 0 && count(orders.length, "assignment"),
    units.length > 0 && `${state().level.name}: ${count(units.length, "crew")}`,
  ];
  const detail = parts.filter(Boolean).join(" · ");
  return (
    <Row
      icon={BellOff}
      title={`${count(unansweredUnits(), "unit")} yet to answer`}
      detail={detail}
      href={href("level")}
    />
  );
}
