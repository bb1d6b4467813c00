import { Siren, Unplug } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { clockTime, count, duration, inFuture, levelTone, msSince, WhyLevel } from "../../display";
import { byId } from "../../rules/lists";
import { transports } from "../../rules/units";
import { state } from "../../session/state";
import { Badge, Notice } from "../../ui";
import type { Figures, Level } from "../../wire/state";

export const levelName = (id: string): string => byId(state().plan.levels, id)?.name ?? id;

function Load({ figures: { committed, available, in_service, pending } }: { figures: Figures }) {
  const stuck = state().units.filter((unit) => transports(unit) && unit.status === "at_hospital").length;
  const shown = { Committed: committed, Available: available, "At hospital": stuck, Pending: pending };
  return (
    <div class="stack tight">
      <div class="spread">
        <div
          class="board-bar grow"
          role="img"
          aria-label={`${committed} of ${in_service} committed, ${available} available`}
        >
          <span style={{ width: `${in_service ? (100 * committed) / in_service : 100}%` }} />
        </div>
        <p class="muted small">{count(in_service, "ambulance")} in service</p>
      </div>
      <dl class="board-figures">
        {Object.entries(shown).map(([label, figure]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd class="numeric">{figure}</dd>
          </div>
        ))}
      </dl>
    </div>
  );
}

function Timers({ level: { next, review_due } }: { level: Level }) {
  return (
    <>
      {next && inFuture(next.at) && (
        <Badge>
          {levelName(next.level)} in {duration(59_999 - msSince(next.at))}
        </Badge>
      )}
      {review_due &&
        (inFuture(review_due) ? (
          <Badge>Review at {clockTime(review_due)}</Badge>
        ) : (
          <Badge tone="warn">Review due</Badge>
        ))}
    </>
  );
}

export function AlertBadge() {
  const { alert, plan } = state();
  if (!plan.alert || !inFuture(alert.until)) return null;
  return (
    <Badge tone="info" icon={Siren}>
      {plan.alert.name} until {clockTime(alert.until)}
    </Badge>
  );
}

const isAboutFeed = (warning: string) => warning.startsWith("The CAD link");

/** While the CAD link is silent, every figure may be out of date. */
export function FeedQuiet() {
  const { feed_quiet, warnings } = state().level;
  if (!feed_quiet) return null;
  return (
    <Notice tone="danger" icon={Unplug} title="The CAD link is silent">
      {warnings.find(isAboutFeed)} Check unit statuses by radio.
    </Notice>
  );
}

/** What the level is, and why. */
export function LevelSummary({ action }: { action?: ComponentChildren }) {
  const { level, plan } = state();
  return (
    <section class={`board-level tone-${levelTone(plan, level.id)}`} aria-label="Level">
      <div class="stack board-why">
        <div class="spread">
          <h2 aria-live="polite">{level.name}</h2>
          {action}
        </div>
        <WhyLevel level={level} />
        {level.hold && (
          <p>
            <strong>Held until {clockTime(level.hold.until)}:</strong> {level.hold.reason}
          </p>
        )}
        <div class="board-marks">
          <Timers level={level} />
          <AlertBadge />
        </div>
      </div>
      <div class="stack board-load">
        <Load figures={level.figures} />
        {level.warnings
          .filter((warning) => !isAboutFeed(warning))
          .map((warning) => (
            <Notice key={warning} tone="warn">
              {warning}
            </Notice>
          ))}
      </div>
    </section>
  );
}
