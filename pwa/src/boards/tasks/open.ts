import { msSince } from "../../display";
import { state } from "../../session/state";
import type { Task } from "../../wire/tasks";
import type { Role } from "../../wire/terms";
import { oldestFirst } from "../parts/outstanding";

const SOON_MS = 5 * 60_000;

export const tasksOf = (role: Role): Task[] =>
  state()
    .tasks.filter((task) => task.role === role)
    .sort((a, b) => a.order - b.order);

export const isOverdue = ({ due }: Task): boolean => due !== undefined && msSince(due) >= 0;

/**
 * Whether a task is overdue, or nearly. One that repeats often is due only in the last third of its interval, so that
 * it does not show again as soon as it is done.
 */
export function isDue({ due, closed, every_minutes }: Task): boolean {
  const warning = closed && every_minutes ? Math.min(SOON_MS, every_minutes * 20_000) : SOON_MS;
  return due !== undefined && msSince(due) >= -warning;
}

export const isOpen = (task: Task): boolean => !task.closed || isDue(task);

export const soonestFirst = oldestFirst((task: Task) => task.due ?? task.since);

export const openTasks = (): Task[] => tasksOf(state().me.role).filter(isOpen);
