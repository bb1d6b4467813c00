import { ListChecks, TriangleAlert } from "lucide-preact";
import { count } from "../../display";
import { href } from "../../session/route";
import { state } from "../../session/state";
import { List, Row } from "../../ui";
import { Section } from "../parts/section";
import { isDue, isOverdue, openTasks, soonestFirst } from "./open";
import { TaskList } from "./task";

const MOST_SHOWN = 2;

/** For a first screen: the most pressing of my tasks, to close in place, and the way to the rest. */
export function DueTasks() {
  const { tasks, me } = state();
  const open = openTasks();
  const shown = open.filter(isDue).sort(soonestFirst).slice(0, MOST_SHOWN);
  const rest = open.filter((task) => !shown.includes(task));
  const late = rest.filter(isOverdue).length;
  const othersLate = tasks.filter((task) => task.role !== me.role && isOverdue(task)).length;
  if (open.length + othersLate === 0) return null;
  return (
    <Section title={shown.length ? "Tasks due" : "Your checklist"}>
      <TaskList tasks={shown} apart />
      <List>
        {rest.length > 0 && (
          <Row
            icon={ListChecks}
            title={`${count(rest.length, shown.length ? "more task" : "task")} to do`}
            detail={late > 0 ? `${late} overdue` : undefined}
            href={href("tasks")}
          />
        )}
        {othersLate > 0 && (
          <Row
            icon={TriangleAlert}
            title={`${count(othersLate, "task")} overdue in other roles`}
            href={href("tasks")}
          />
        )}
      </List>
    </Section>
  );
}
