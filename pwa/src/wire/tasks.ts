import type { Figures } from "./state";
import type { Instant, Role } from "./terms";

/** Live facts that a task asks to have beside it. `recallable` is the units out on training or detail. */
export type TaskFact = "fleet" | "out_of_service" | "recallable" | "driver_only" | "hospitals" | "pending" | "forecast";

export type TaskOutcome = "done" | "not_needed";

/** One line of a role's checklist. A role sees its own; officers see, and may close, every role's. */
export interface Task {
  id: string;
  task: string;
  /** What brought it: "Level II", "Leaving Level 2", or a watch's name. */
  group: string;
  order: number;
  role: Role;
  /** The post that the policy names. */
  who?: string;
  do: string;
  /** Words to read out. */
  say?: string;
  show: TaskFact[];
  since: Instant;
  /** Set for a task that falls due again after each time that it is closed. */
  every_minutes?: number;
  due?: Instant;
  closed?: { outcome: TaskOutcome; by: string; at: Instant; record: string };
}

/** `GET /trend`: each sample holds until the next, and the last is now. */
export interface Trend {
  samples: (Figures & { at: Instant })[];
}
