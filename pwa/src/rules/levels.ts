import type { Plan } from "../wire/plan";
import type { State } from "../wire/state";

export const levelRank = (plan: Plan, level: string): number => plan.levels.findIndex(({ id }) => id === level);

/** Whether the level in force is `level` or a more severe one. */
export const levelAtLeast = ({ plan, level: inForce }: State, level: string): boolean =>
  levelRank(plan, inForce.id) >= levelRank(plan, level);
