import { checkIsLate, confirmedToday } from "../../crew/duty/rows";
import { count, outOfServiceReason, STATUSES, stationName } from "../../display";
import { transports } from "../../rules/units";
import { type Entry, save, saveAll } from "../../session/save";
import { state } from "../../session/state";
import { Badge, Button, List, Notice } from "../../ui";
import type { Desk } from "../../wire/desk";
import type { Unit } from "../../wire/state";
import { may } from "../parts/rights";
import { LongList, Section } from "../parts/section";
import { Item } from "../posting/item";

function OutUnit({ unit: { id, station, reason, checked_by }, recall }: { unit: Unit; recall: boolean }) {
  const facts = [
    stationName(station),
    reason && `Out for ${outOfServiceReason(reason)}`,
    checked_by && `Checked by ${checked_by}`,
  ];
  const marks = (
    <>
      {!checked_by && <Badge tone="warn">Needs a chief's check</Badge>}
      {recall && <Badge tone="info">To recall</Badge>}
    </>
  );
  const back = () => save("unit.status", { unit: id, status: "available" }, { toast: `${id} is available` });
  return (
    <Item title={id} badge={marks} detail={facts.filter(Boolean).join(" · ")}>
      {!checked_by && may("unit.checked") && (
        <Button
          label={`Must stay out: ${id}`}
          onClick={() => save("unit.checked", { unit: id }, { toast: `${id} checked` })}
        >
          Must stay out
        </Button>
      )}
      <Button label={`Back in service: ${id}`} onClick={back}>
        Back in service
      </Button>
    </Item>
  );
}

export function OutOfService({ checks: { unchecked, recall } }: Pick<Desk, "checks">) {
  const units = state().units.filter(
    ({ id, status, checked_by }) =>
      status === "out_of_service" && (recall.includes(id) || (unchecked.includes(id) && !checked_by)),
  );
  if (units.length === 0) return null;
  return (
    <Section title="Out of service">
      <List>
        {units.map((unit) => (
          <OutUnit key={unit.id} unit={unit} recall={recall.includes(unit.id)} />
        ))}
      </List>
    </Section>
  );
}

function confirm(units: Unit[]) {
  const entries = units.map(({ id }): Entry => ({ kind: "unit.confirmed", data: { unit: id } }));
  return saveAll(entries, `${count(units.length, "unit")} confirmed`);
}

/** Worked out from the state, so that it goes on with no advice. */
export function MorningCheck({ by }: { by: string }) {
  const units = state().units.filter((unit) => transports(unit) && !confirmedToday(unit));
  const late = checkIsLate();
  const all = units.length > 1 && <Button onClick={() => confirm(units)}>Confirm all {units.length}</Button>;
  return (
    <Section title="Daily status check" aside={all}>
      {units.length === 0 ? (
        <Notice tone="ok">Every ambulance has been confirmed today.</Notice>
      ) : (
        <Notice tone={late ? "warn" : "neutral"}>
          {count(units.length, "unit")} not confirmed. {late ? `Overdue since ${by}.` : `Due by ${by}.`}
        </Notice>
      )}
      <LongList items={units}>
        {(unit) => (
          <Item
            key={unit.id}
            title={unit.id}
            detail={[STATUSES[unit.status], unit.crew.join(", ") || "nobody signed on"].join(" · ")}
          >
            <Button label={`Confirm ${unit.id}`} onClick={() => confirm([unit])}>
              Confirm
            </Button>
          </Item>
        )}
      </LongList>
    </Section>
  );
}
