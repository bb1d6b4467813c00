import { count, duration, msSince, outOfServiceReason } from "../../display";
import { state } from "../../session/state";
import type { Unit } from "../../wire/state";
import type { TaskFact } from "../../wire/tasks";
import { busiestFirst } from "../bay/hospitals";
import { Forecast } from "../forecast";
import { openCalls } from "../parts/outstanding";
import { BOARD_ROLES } from "../parts/rights";

function listed(names: string[], most: number): string {
  const more = names.length > most ? `, and ${names.length - most} more` : "";
  return names.slice(0, most).join(", ") + more || "None";
}

function unitsThat(match: (unit: Unit) => boolean): string {
  // A hospital's state has no units, so it would wrongly show "None".
  if (state().me.role === "hospital") return "Ask the duty officer";
  const named = ({ id, reason }: Unit) => (reason ? `${id} (${outOfServiceReason(reason)})` : id);
  return listed(state().units.filter(match).map(named), 30);
}

function fleet(): string {
  const { available, committed, in_service } = state().level.figures;
  return `${available} available, ${committed} committed, of ${in_service} in service`;
}

function hospitals(): string {
  const busy = busiestFirst().filter(({ units }) => units.length > 0);
  return listed(
    busy.map(({ name, units }) => `${name} (${count(units.length, "unit")})`),
    3,
  );
}

function pending(): string {
  const calls = state().level.figures.pending;
  const oldest = openCalls().find((call) => call.pending)?.opened_at;
  if (calls === 0) return "None";
  return oldest ? `${count(calls, "call")}, the oldest for ${duration(msSince(oldest))}` : count(calls, "call");
}

const isOut = ({ status }: Unit) => status === "out_of_service";
const isRecallable = (unit: Unit) => isOut(unit) && (unit.reason === "training" || unit.reason === "detail");

const FACTS: Record<Exclude<TaskFact, "forecast">, [label: string, tell: () => string]> = {
  fleet: ["Transport units", fleet],
  out_of_service: ["Out of service", () => unitsThat(isOut)],
  recallable: ["On training or detail", () => unitsThat(isRecallable)],
  driver_only: ["Driver only", () => unitsThat(({ status }) => status === "driver_only")],
  hospitals: ["At hospitals", hospitals],
  pending: ["Pending", pending],
};

/** What a task's judgement rests on, as it is now. */
export function Facts({ show }: { show: TaskFact[] }) {
  const facts = show.filter((fact) => fact !== "forecast");
  return (
    <>
      {facts.length > 0 && (
        <dl class="task-facts">
          {facts.map((fact) => (
            <div key={fact}>
              <dt>{FACTS[fact][0]}:</dt> <dd>{FACTS[fact][1]()}</dd>
            </div>
          ))}
        </dl>
      )}
      {show.includes("forecast") && BOARD_ROLES.includes(state().me.role) && <Forecast />}
    </>
  );
}
