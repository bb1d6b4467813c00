import { clockTime, inFuture, msSince } from "../../display";
import { save } from "../../session/save";
import { state } from "../../session/state";
import { Button, Card } from "../../ui";
import { levelReached } from "../../unit";
import { may } from "../parts/rights";
import { minutesInWords } from "../parts/waits";
import { levelName } from "./summary";

const RENEW_WITHIN_MS = 10 * 60_000;

export function alertIsEnding(): boolean {
  const { until } = state().alert;
  return inFuture(until) && -msSince(until) <= RENEW_WITHIN_MS;
}

/** The county-wide hospital alert, where the plan has one. */
export function HospitalAlert() {
  const { plan, alert } = state();
  if (!plan.alert) return null;
  const { name, from_level, minutes } = plan.alert;
  const until = inFuture(alert.until) ? alert.until : undefined;
  const allowed = levelReached(from_level);
  const declare = (on: boolean, done: string) => () => save("alert.declared", { on }, { toast: `${name} ${done}` });
  return (
    <Card title={name} tone={until ? "info" : undefined}>
      <p>
        {until
          ? `Declared by ${alert.by}. It ends at ${clockTime(until)} unless renewed.`
          : `Not in force. It covers every hospital, and lasts ${minutesInWords(minutes)} unless renewed.`}
      </p>
      {!allowed && <p class="muted small">It can be declared or renewed from {levelName(from_level)}.</p>}
      {may("alert.declared") && (allowed || until) && (
        <div class="pair">
          {allowed && (
            <Button onClick={declare(true, until ? "renewed" : "declared")}>
              {until ? "Renew" : "Declare"} {name}
            </Button>
          )}
          {until && <Button onClick={declare(false, "ended")}>End {name}</Button>}
        </div>
      )}
    </Card>
  );
}
