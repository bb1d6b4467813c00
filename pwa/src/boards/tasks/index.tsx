import { ListChecks } from "lucide-preact";
import { useState } from "preact/hooks";
import { clockTime, ROLES } from "../../display";
import { state } from "../../session/state";
import { Badge, Card, Chips, Empty, Screen } from "../../ui";
import type { Task } from "../../wire/tasks";
import type { Role } from "../../wire/terms";
import { Section } from "../parts/section";
import { isOpen, isOverdue, soonestFirst, tasksOf } from "./open";
import { TaskList } from "./task";

function groupedBy(tasks: Task[], key: (task: Task) => string): [string, Task[]][] {
  return [...new Set(tasks.map(key))].map((name) => [name, tasks.filter((task) => key(task) === name)]);
}

const isLifted = (task: Task) => isOverdue(task) || task.every_minutes !== undefined;

function Lifted({ title, tasks }: { title: string; tasks: Task[] }) {
  if (tasks.length === 0) return null;
  return (
    <Section title={title}>
      <TaskList tasks={tasks.sort(soonestFirst)} apart />
    </Section>
  );
}

/** A closed task stays where it is, so that the list does not move under the thumb. */
function Group({ name, tasks }: { name: string; tasks: Task[] }) {
  const posts = groupedBy(
    tasks.filter((task) => !isLifted(task)),
    (task) => task.who ?? "",
  );
  if (!tasks[0] || posts.length === 0) return null;
  const left = tasks.filter(isOpen).length;
  const progress = <Badge tone={left ? "neutral" : "ok"}>{`${tasks.length - left} of ${tasks.length} closed`}</Badge>;
  return (
    <Section title={name} aside={progress}>
      <p class="muted small task-since">Since {clockTime(tasks[0].since)}</p>
      {posts.map(([who, theirs]) => (
        <div key={who} class="stack tight">
          {(who || posts.length > 1) && <h3 class="eyebrow">{who || "Anyone in this role"}</h3>}
          <TaskList tasks={theirs} />
        </div>
      ))}
    </Section>
  );
}

function RoleChips({ role, onChange }: { role: Role; onChange: (role: Role) => void }) {
  const { me, tasks } = state();
  const roles = [...new Set([me.role, ...tasks.map((task) => task.role).sort(), role])];
  if (roles.length === 1) return null;
  const options = roles.map((value) => {
    const late = tasksOf(value).filter(isOverdue).length;
    const tally = late ? `${late} overdue` : `${tasksOf(value).filter(isOpen).length} open`;
    return { value, label: `${ROLES[value]}\n${tally}` };
  });
  return (
    <div class="board-unlabelled task-roles">
      <Chips label="Whose tasks" options={options} value={role} onChange={onChange} />
    </div>
  );
}

export default function Tasks() {
  const [role, setRole] = useState(state().me.role);
  const tasks = tasksOf(role);
  const began = ([, [first]]: [string, Task[]]) => Date.parse(first?.since ?? "");
  const newestFirst = groupedBy(tasks, (task) => task.group)
    .reverse()
    .sort((a, b) => began(b) - began(a));
  return (
    <Screen title="Tasks" subtitle={<p class="muted small">{`${ROLES[role]} · ${state().level.name}`}</p>} wide>
      <div class="stack loose task-page">
        <RoleChips role={role} onChange={setRole} />
        {tasks.length === 0 && (
          <Card>
            <Empty icon={ListChecks} title="No tasks now">
              The checklist appears here when the plan asks something of this role.
            </Empty>
          </Card>
        )}
        <Lifted title="Overdue" tasks={tasks.filter(isOverdue)} />
        <Lifted title="Repeating" tasks={tasks.filter((task) => isLifted(task) && !isOverdue(task))} />
        {newestFirst.map(([name, group]) => (
          <Group key={name} name={name} tasks={group} />
        ))}
      </div>
    </Screen>
  );
}
