import { TriangleAlert } from "lucide-preact";
import { clockTime } from "../../display";
import { byId } from "../../rules/lists";
import { state } from "../../session/state";
import { Badge, Button } from "../../ui";
import type { DeskCall } from "../../wire/desk";
import type { Incident } from "../../wire/state";
import { adviceIsFresh, adviceIsLoading, candidateOf, isFree } from "../dispatch/advice";
import { sendUnits } from "../dispatch/assignments";
import { travelOf, UnitLine } from "../dispatch/candidates";
import { CallBackPrompt } from "../dispatch/transfers";
import { may } from "../parts/rights";

function verdictOf({ advice, transfer }: DeskCall): string | undefined {
  if (transfer?.blocked === "distance") return "Beyond the distance limit";
  if (transfer?.until) return `Peak hours: not before ${clockTime(transfer.until)}`;
  return advice.action === "no_unit" ? "No unit to send" : undefined;
}

function Offers({ call, entry }: { call: Incident; entry: DeskCall }) {
  // Once someone is on the way, the next nearest is no longer worth offering.
  if (call.units.length > 0) return null;
  const offers = entry.advice.offers.filter(({ unit }) => {
    const offered = byId(state().units, unit);
    return isFree(offered) || offered?.status === "driver_only";
  });
  return (
    <>
      {offers.map(({ unit, reason, triage }) => {
        const candidate = candidateOf(entry, unit);
        return (
          <div key={unit} class="cluster calls-offer">
            <p>
              <strong>Offer: {unit}</strong>
              {candidate && <span class="muted">, {travelOf(candidate)}</span>}. {reason}
            </p>
            {may("assignment.made") && (
              <Button onClick={() => sendUnits(call.id, entry, [unit], { triage })}>
                Send {unit} {triage ? "to assess" : "first"}
              </Button>
            )}
          </div>
        );
      })}
    </>
  );
}

/** The recommended response and its reason. `entry` is absent while there is no advice to act on. */
export function Response({ call, entry }: { call: Incident; entry?: DeskCall }) {
  if (!entry) {
    const coming = adviceIsLoading() || adviceIsFresh();
    return <p class="calls-advice tone-neutral">{coming ? "Working out the advice…" : "No fresh advice."}</p>;
  }
  const { action, units, reason, below_minimum, code } = entry.advice;
  const verdict = verdictOf(entry);
  const usualTone = action === "hold" ? "neutral" : "ok";
  const tone = below_minimum || action === "no_unit" ? "danger" : usualTone;
  return (
    <>
      <div class={`calls-advice tone-${tone}${units.length ? "" : " calls-brief"}`}>
        {(below_minimum || verdict) && (
          <strong class="board-prompt">
            <TriangleAlert size={18} aria-hidden /> {verdict ?? "Below the plan's minimum"}
          </strong>
        )}
        {units.map((id) => {
          const unit = byId(state().units, id);
          return unit && <UnitLine key={id} unit={unit} entry={entry} />;
        })}
        <p>
          {code && !call.transfer && units.length > 0 && <Badge tone="info">{code}</Badge>} {reason}
        </p>
      </div>
      <Offers call={call} entry={entry} />
      {entry.transfer?.call_back && !entry.transfer.blocked && <CallBackPrompt />}
    </>
  );
}
