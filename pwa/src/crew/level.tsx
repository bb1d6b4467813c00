import { ChevronDown, Siren } from "lucide-preact";
import { state } from "../app/state";
import { byId } from "../overlay/effect";
import { clockTime, inFuture, levelRank, levelTone, Notice } from "../ui";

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
      <p>{level.explanation}</p>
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
