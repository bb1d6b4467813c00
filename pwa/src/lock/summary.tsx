import { Radio } from "lucide-preact";
import { clockTime, levelTone } from "../display";
import { byId } from "../rules/lists";
import { heardAt, live, shown, signInEnded, waiting } from "../session/state";
import { instant } from "../sync/clock";
import { Badge, Notice } from "../ui";

/** What a locked screen may show: nothing of a patient or an address. */
export function LockedSummary() {
  if (!shown.value) return null;
  const { plan, level, units, me } = shown.value;
  const unit = byId(units, me.unit);
  const unsent = waiting.value.length;
  return (
    <>
      <div class="spread">
        <Badge tone={levelTone(plan, level.id)}>{level.name}</Badge>
        <span class="muted small">
          {live.value ? "Live" : `Offline since ${clockTime(instant(heardAt.value))}`} ·{" "}
          {unsent ? `${unsent} waiting` : "All sent"}
        </span>
      </div>
      {signInEnded.value && <Notice tone="warn" title="Your sign-in has ended" />}
      {unit?.assignments.some((each) => !each.acknowledged_at) && (
        <Notice tone="danger" icon={Radio} title={`New assignment for ${unit.id}`} />
      )}
    </>
  );
}
