import { Check, CircleCheck, CircleMinus, Clock, Repeat, TriangleAlert } from "lucide-preact";
import { clockTime, duration, msSince } from "../../display";
import { save } from "../../session/save";
import { savedRecords } from "../../session/state";
import { Badge, Button } from "../../ui";
import type { Task, TaskOutcome } from "../../wire/tasks";
import type { Instant } from "../../wire/terms";
import { isOfficer } from "../parts/rights";
import { Facts } from "./facts";
import { isDue, isOverdue } from "./open";
import "./tasks.css";

const OUTCOMES: Record<TaskOutcome, string> = { done: "Done", not_needed: "Not needed" };

/** "4 min 07 s" within the hour. "4:07" would read as a time of day. */
function countdown(due: Instant): string {
  const seconds = Math.ceil(-msSince(due) / 1000);
  const minutes = duration(seconds * 1000);
  return seconds < 3600 ? `${minutes} ${String(seconds % 60).padStart(2, "0")} s` : minutes;
}

function Deadline({ task, due }: { task: Task; due: Instant }) {
  if (isOverdue(task))
    return (
      <Badge tone="danger" icon={TriangleAlert}>
        {msSince(due) < 60_000 ? "Overdue" : `Overdue by ${duration(msSince(due))}`}
      </Badge>
    );
  return (
    <Badge tone={isDue(task) ? "warn" : "info"} icon={Clock}>
      Due in{" "}
      <span class="numeric" role="timer">
        {countdown(due)}
      </span>
    </Badge>
  );
}

function Closing({ task, closed: { outcome, by, at, record } }: { task: Task; closed: NonNullable<Task["closed"]> }) {
  const mayUndo = isOfficer() || savedRecords.value.some((each) => each.record.id === record);
  const undo = () =>
    save("record.amended", { record, reason: "Task reopened", void: true }, { toast: "Task reopened" });
  const Icon = outcome === "done" ? CircleCheck : CircleMinus;
  return (
    <div class={`spread task-closing tone-${outcome === "done" ? "ok" : "neutral"}`}>
      <Icon class="toned" size={20} aria-hidden />
      <p class="grow small">
        {task.every_minutes && "Last time: "}
        <strong class="toned">{OUTCOMES[outcome]}</strong> · {by} · {clockTime(at)}
      </p>
      {mayUndo && (
        <Button kind="quiet" label={`Undo: ${task.do}`} onClick={undo}>
          Undo
        </Button>
      )}
    </div>
  );
}

function Choices({ task }: { task: Task }) {
  const choice = (outcome: TaskOutcome) => ({
    children: OUTCOMES[outcome],
    label: `${OUTCOMES[outcome]}: ${task.do}`,
    onClick: () => save("task.closed", { task: task.id, outcome }, { toast: OUTCOMES[outcome] }),
  });
  return (
    <div class="task-choices">
      <Button kind={isDue(task) ? "primary" : "plain"} icon={Check} {...choice("done")} />
      <Button kind="quiet" {...choice("not_needed")} />
    </div>
  );
}

/** `apart` names its group and post, for a task shown away from their headings. */
function TaskItem({ task, apart }: { task: Task; apart?: boolean }) {
  const { due, closed, every_minutes: every } = task;
  const finished = closed && !every;
  return (
    <li class={`task${isOverdue(task) ? " overdue" : ""}${finished ? " finished" : ""}`}>
      <div class="task-body">
        <div class="board-marks">
          {due && <Deadline task={task} due={due} />}
          {every && <Badge icon={Repeat}>Every {duration(every * 60_000)}</Badge>}
          {apart && <span class="task-source">{[task.group, task.who].filter(Boolean).join(" · ")}</span>}
        </div>
        <p class="task-do">{task.do}</p>
        {!finished && task.say && <blockquote class="task-say">{task.say}</blockquote>}
        {!finished && <Facts show={task.show} />}
      </div>
      <div class="task-end">
        {!finished && <Choices task={task} />}
        {closed && <Closing task={task} closed={closed} />}
      </div>
    </li>
  );
}

export const TaskList = ({ tasks, apart }: { tasks: Task[]; apart?: boolean }) => (
  <ul class="list tasks">
    {tasks.map((task) => (
      <TaskItem key={task.id} task={task} apart={apart} />
    ))}
  </ul>
);
