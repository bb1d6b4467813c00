import { state } from "../../app/state";
import type { Task } from "../../wire/tasks";

export const openTasks = (): Task[] => state().tasks.filter((task) => task.role === state().me.role && !task.closed);
