import { clockTime, inFuture } from "../../display";
import { levelRank } from "../../rules/levels";
import { save } from "../../session/save";
import { state } from "../../session/state";
import { Button, Card } from "../../ui";
import { may } from "../parts/rights";
import { levelName } from "./summary";
import { TrendView } from "./trend";

export function reviewIsDue(): boolean {
  const due = state().level.review_due;
  return due !== undefined && !inFuture(due);
}

const review = (level: string, toast: string) => save("level.reviewed", { level }, { toast });

function Choices() {
  const { level, plan } = state();
  const lower = plan.levels.slice(levelRank(plan, level.target), levelRank(plan, level.id));
  return (
    <div class="pair">
      {lower.map(({ id, name }) => (
        <Button
          key={id}
          kind={id === level.target ? "primary" : "plain"}
          onClick={() => review(id, `Stepped down to ${name}`)}
        >
          Step down to {name}
        </Button>
      ))}
      <Button kind={lower.length ? "plain" : "primary"} onClick={() => review(level.id, `${level.name} kept`)}>
        Keep {level.name}
      </Button>
    </div>
  );
}

/** Keeps the level, or steps down as far as the figures support. */
export function Review() {
  const { review_due, target } = state().level;
  if (!review_due) return null;
  const due = reviewIsDue();
  return (
    <Card title={due ? "Level review is due" : "Review"} tone={due ? "warn" : undefined}>
      <p>
        {due ? "Due since" : "Next due at"} {clockTime(review_due)}. The figures support{" "}
        <strong>{levelName(target)}</strong>.
      </p>
      {may("level.reviewed") ? <Choices /> : <p class="muted small">A duty officer decides.</p>}
      <TrendView />
    </Card>
  );
}
