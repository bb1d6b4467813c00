import { dueWords } from "../../crew/orders";
import { clockTime, determinantWords, STATUS_TONES, STATUSES } from "../../display";
import { headingFor } from "../../rules/diversions";
import { byId } from "../../rules/lists";
import { state } from "../../session/state";
import { Badge, Button } from "../../ui";
import type { Assignment, Incident, Unit } from "../../wire/state";
import { isFree } from "../dispatch/advice";
import { sendUnits } from "../dispatch/assignments";
import { CallCard } from "../dispatch/card";
import { firstDueOf } from "../dispatch/send-questions";
import { callText } from "../dispatch/text";
import { CallSheet } from "../fleet/call";
import { Acknowledgement, UnitSheet } from "../fleet/unit";
import { may } from "../parts/rights";
import { openSheet } from "../parts/sheets";

interface UnitOnCall {
  unit: Unit;
  order?: Assignment;
}

/** In run-card order, then units with no place on the card, and extra units last. */
function unitsOnCall(call: Incident): UnitOnCall[] {
  const place = ({ order }: UnitOnCall) => (order?.extra ? 2000 : (order?.due ?? 1000));
  return state()
    .units.map((unit) => ({ unit, order: unit.assignments.find(({ incident }) => incident === call.id) }))
    .filter(({ unit, order }) => order ?? byId(call.units, unit.id))
    .sort((a, b) => place(a) - place(b));
}

/** What a unit is doing instead, if its status is about something other than this call. */
function whyElsewhere(call: Incident, { unit, order }: UnitOnCall): string | false {
  if (order?.extra) return "Extra, uncommitted";
  const next = headingFor(state(), unit);
  if (next && next.id !== call.id) return `Sent to ${next.id}`;
  return unit.incident !== call.id && "Not yet free";
}

function UnitOnCallLine({ call, part }: { call: Incident; part: UnitOnCall }) {
  const { unit, order } = part;
  const eta = byId(call.units, unit.id)?.eta;
  const facts = [
    order?.due && dueWords(order.due),
    order?.triage && "to triage",
    order?.head_count && `crew of ${order.head_count}`,
    eta && `ETA ${clockTime(eta)}`,
  ];
  const elsewhere = whyElsewhere(call, part);
  return (
    <li class="board-marks">
      <Button label={`Unit ${unit.id}`} onClick={() => openSheet(<UnitSheet id={unit.id} />)}>
        {unit.id}
      </Button>
      <Badge tone={elsewhere ? "neutral" : STATUS_TONES[unit.status]}>{elsewhere || STATUSES[unit.status]}</Badge>
      <span class="muted">{facts.filter(Boolean).join(" · ")}</span>
      {order && !order.acknowledged_at && <Acknowledgement assignment={order} />}
    </li>
  );
}

export function answersTo(call: Incident, search: string): boolean {
  const wanted = search.trim().toLowerCase();
  if (!wanted) return true;
  const { id, determinant, pattern, transfer } = call;
  const units = unitsOnCall(call).map(({ unit }) => unit.id);
  const words = [
    id,
    determinant,
    determinantWords(determinant),
    pattern,
    transfer?.to,
    callText(id).location,
    ...units,
  ];
  return words.some((each) => each?.toLowerCase().includes(wanted));
}

export function OnCall({ call }: { call: Incident }) {
  const parts = unitsOnCall(call);
  if (parts.length === 0) return null;
  return (
    <ol class="calls-log" aria-label="Units on the call">
      {parts.map((part) => (
        <UnitOnCallLine key={part.unit.id} call={call} part={part} />
      ))}
    </ol>
  );
}

/** A further engine of the first-due station, while that station has reported a crew to spare for it. */
function extraUnit(call: Incident): Unit | undefined {
  const station = firstDueOf(call);
  const engines = state().units.filter((unit) => unit.station === station && unit.type.endsWith("engine"));
  const parts = unitsOnCall(call).map(({ unit }) => unit);
  const spare = engines.filter((unit) => isFree(unit) && !parts.includes(unit));
  const crews = byId(state().stations, station)?.suppression_crews ?? 1;
  return engines.some((unit) => parts.includes(unit)) && crews > engines.length - spare.length ? spare[0] : undefined;
}

export function ActiveCall({ call }: { call: Incident }) {
  const unheard = unitsOnCall(call).some(({ order }) => order && !order.acknowledged_at);
  const extra = may("assignment.made") && extraUnit(call);
  return (
    <CallCard call={call} tone={unheard ? "danger" : "info"}>
      <div class="spread">
        <div class="grow">
          <OnCall call={call} />
        </div>
        <Button kind="quiet" onClick={() => openSheet(<CallSheet id={call.id} />)}>
          Details
        </Button>
      </div>
      {extra && (
        <Button onClick={() => sendUnits(call.id, undefined, [extra.id], { extra: true })}>
          Add {extra.id} as the extra unit
        </Button>
      )}
    </CallCard>
  );
}
