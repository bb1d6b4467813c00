import { Check, ChevronDown, Siren } from "lucide-preact";
import { clockTime, inFuture, levelTone, WhyLevel } from "../display";
import { levelRank } from "../rules/levels";
import { byId } from "../rules/lists";
import { save } from "../session/save";
import { state } from "../session/state";
import { Button, Notice } from "../ui";
import type { Unit } from "../wire/state";

export function owesAcknowledgement({ level_seen: seen }: Unit): boolean {
  const { plan, level } = state();
  if (!level.acknowledge_from) return false;
  if (!seen || Date.parse(seen.at) < Date.parse(level.acknowledge_from)) return true;
  return levelRank(plan, seen.level) < levelRank(plan, level.id);
}

export function acknowledgeLevel(unit: string): Promise<unknown> {
  const { id, name } = state().level;
  return save("level.acknowledged", { unit, level: id }, { toast: `${unit} acknowledged ${name}` });
}

function Acknowledge() {
  const { units, me, level } = state();
  const unit = byId(units, me.unit);
  if (!unit || !owesAcknowledgement(unit)) return null;
  return (
    <div class="pair" style={{ marginTop: "var(--s2)" }}>
      <Button icon={Check} onClick={() => acknowledgeLevel(unit.id)}>
        I have seen {level.name}
      </Button>
    </div>
  );
}

/** The level in force, why, and what it asks of a crew. `open` shows the last without a tap. */
export function LevelCard({ open }: { open?: boolean }) {
  const { plan, level } = state();
  const asks = byId(plan.levels, level.id)?.crew ?? [];
  const rank = levelRank(plan, level.id);
  return (
    <section class={`crew-level tone-${levelTone(plan, level.id)}`} aria-label="Surge level">
      <div class="spread">
        <h2 aria-live="polite">{level.name}</h2>
        <span class="crew-meter" aria-hidden="true">
          {plan.levels.map(({ id }, index) => (
            <i key={id} class={index <= rank ? "reached" : undefined} />
          ))}
        </span>
      </div>
      <WhyLevel level={level} />
      {level.feed_quiet && (
        <p>
          <strong>The CAD link is silent, so this may be out of date.</strong>
        </p>
      )}
      <Acknowledge />
      {asks.length > 0 && (
        <details open={open}>
          <summary>
            What this asks of you <ChevronDown size={18} aria-hidden />
          </summary>
          <ul class="bullets">
            {asks.map((ask) => (
              <li key={ask}>{ask}</li>
            ))}
          </ul>
        </details>
      )}
    </section>
  );
}

export function HospitalAlert() {
  const { plan, alert } = state();
  if (!inFuture(alert.until)) return null;
  return (
    <Notice icon={Siren} title={`${plan.alert?.name ?? "Hospital alert"} until ${clockTime(alert.until)}`}>
      It applies to every hospital in the county.
    </Notice>
  );
}
