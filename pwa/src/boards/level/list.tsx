import { ChevronDown } from "lucide-preact";
import { levelTone } from "../../display";
import { levelRank } from "../../rules/levels";
import { state } from "../../session/state";
import { Badge, List } from "../../ui";
import type { PlanLevel } from "../../wire/plan";
import { Section } from "../parts/section";

function Mark({ id }: { id: string }) {
  const { level, plan } = state();
  if (id === level.id) return <Badge tone={levelTone(plan, id)}>In force</Badge>;
  return id === level.target ? <Badge>Figures support</Badge> : null;
}

/** The level in force and the next one up start open, since theirs are the thresholds that an officer is watching. */
function LevelRow({ level: { id, name, summary, rules = [] } }: { level: PlanLevel }) {
  const { level, plan } = state();
  const above = levelRank(plan, id) - levelRank(plan, level.id);
  return (
    <li class={`board-rung tone-${levelTone(plan, id)}`}>
      <details open={above === 0 || above === 1}>
        <summary class="row">
          <span class="grow">
            <span class="row-title">{name}</span>
            {summary && <span class="row-detail">{summary}</span>}
          </span>
          <Mark id={id} />
          <ChevronDown size={18} aria-hidden />
        </summary>
        <p class="small">{levelRank(plan, id) === 0 ? "In force when no other level is." : rules.join(" ")}</p>
      </details>
    </li>
  );
}

/** The plan's levels, least severe first, with when each starts and ends. */
export function LevelList() {
  const { name, levels } = state().plan;
  return (
    <Section title={`The plan: ${name}`}>
      <List>
        {levels.map((level) => (
          <LevelRow key={level.id} level={level} />
        ))}
      </List>
    </Section>
  );
}
