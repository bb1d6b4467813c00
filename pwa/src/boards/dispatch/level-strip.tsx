import { clockTime, levelTone } from "../../display";
import { live, state } from "../../session/state";
import { Badge, Notice } from "../../ui";
import type { Desk } from "../../wire/desk";
import { deskAdvice } from "../parts/advice";
import { adviceIsFresh, adviceIsLoading } from "./advice";

/** The level and the free ambulances, beside a desk screen's title. */
export function LevelStrip() {
  const { level, plan } = state();
  return (
    <span class="cluster">
      <Badge tone={levelTone(plan, level.id)}>{level.name}</Badge>
      <span class="small numeric">
        {level.figures.available} of {level.figures.in_service} available
      </span>
    </span>
  );
}

/** `last` is the last advice heard, however old. */
export function StaleAdvice({ last }: { last?: Desk }) {
  const { error } = deskAdvice.value;
  if (adviceIsLoading() || adviceIsFresh()) return null;
  return (
    <Notice tone="warn" title={last ? `No fresh advice since ${clockTime(last.at)}` : "No fresh advice"}>
      {live.value
        ? `${error ?? "The server is slow to answer."} You can still act by hand.`
        : "You can still act by hand. Nobody hears of it until the server is back, so use the radio too."}
    </Notice>
  );
}
