import { Check, ChevronRight, Minus } from "lucide-preact";
import { state } from "../../session/state";
import { Badge, Button, Notice, Screen } from "../../ui";
import type { KeepingStatus } from "../../wire/keeping";
import type { NoticeSettings } from "../../wire/notices";
import { FeedQuiet } from "../level/summary";
import { Fetched, useDevices, useFetched, usePeople } from "../parts/fetched";
import { DueTasks } from "../tasks/due";
import { ServerWarnings } from "../upkeep/warnings";
import { type Step, setupSteps } from "./steps";

function StepItem({ step, number, next }: { step: Step; number: number; next: boolean }) {
  const { title, done, optional, text, home, actions } = step;
  const pendingTone = next ? "info" : "neutral";
  const pendingMark = optional ? <Minus size={16} aria-hidden /> : number;
  return (
    <li class="admin-step" aria-current={next ? "step" : undefined}>
      <span class={`admin-mark tone-${done ? "ok" : pendingTone}`}>
        {done ? <Check size={18} role="img" aria-label="Done" /> : pendingMark}
      </span>
      <div class="stack grow">
        <h2>
          {title} {optional && !done && <Badge>Optional</Badge>}
        </h2>
        <p class="muted small">{text}</p>
        {!done && <div class="board-marks">{actions?.(next ? "primary" : "plain")}</div>}
      </div>
      {done && home && <Button href={home} icon={ChevronRight} label={`Open: ${title}`} />}
    </li>
  );
}

function Steps({ steps }: { steps: Step[] }) {
  const needed = steps.filter(({ optional }) => !optional);
  const done = needed.filter((step) => step.done).length;
  const next = needed.find((step) => !step.done);
  return (
    <>
      <div role="status">
        {next ? (
          <label class="stack tight small">
            {done} of {needed.length} steps done
            <progress value={done} max={needed.length} />
          </label>
        ) : (
          <Notice tone="ok" title="Set-up is complete">
            Add the rest of your people on the People screen, and enrol their phones there.
          </Notice>
        )}
      </div>
      <ol class="list">
        {steps.map((step) => (
          <StepItem key={step.title} step={step} number={needed.indexOf(step) + 1} next={step === next} />
        ))}
      </ol>
    </>
  );
}

export default function Setup() {
  const people = usePeople();
  const nobodyOn = state().units.every(({ crew }) => crew.length === 0);
  const devices = useDevices(nobodyOn);
  const notices = useFetched<NoticeSettings>("/notices/settings").value;
  const backups = useFetched<KeepingStatus>("/keeping").value?.backups;
  return (
    <Screen title="Set-up" subtitle={<p class="muted small">From an empty server to a first crew signed on</p>} wide>
      <div class="admin admin-steps">
        <FeedQuiet />
        <ServerWarnings />
        <DueTasks />
        <Fetched from={people}>
          {({ accounts }) => (
            <Fetched from={devices}>
              {({ devices }) => <Steps steps={setupSteps(accounts, devices, notices, backups)} />}
            </Fetched>
          )}
        </Fetched>
      </div>
    </Screen>
  );
}
