import { levelRank } from "../rules/levels";
import type { Tone } from "../ui/surfaces";
import type { HospitalClock, Plan } from "../wire/plan";
import type { Status } from "../wire/terms";

/** A level's tone, by its rank, since each plan has its own names. The first is green, and the last at least red. */
export function levelTone(plan: Plan, level: string): Tone {
  const rank = levelRank(plan, level);
  if (rank <= 0) return "ok";
  const share = rank / (plan.levels.length - 1);
  if (share === 1 && plan.levels.length > 4) return "extreme";
  if (share > 0.6) return "danger";
  return share > 0.3 ? "high" : "warn";
}

export function clockTone(plan: Plan, passed: HospitalClock | undefined): Tone {
  if (!passed) return "neutral";
  const rank = plan.clocks.findIndex(({ minutes }) => minutes === passed.minutes);
  if (rank === plan.clocks.length - 1) return "danger";
  return rank === 0 ? "warn" : "high";
}

/** The tone of a wait of `ms`, by the last of the plan's clocks that it has passed. */
export const waitTone = (plan: Plan, ms: number): Tone =>
  clockTone(
    plan,
    plan.clocks.findLast(({ minutes }) => ms >= minutes * 60_000),
  );

export const STATUS_TONES: Record<Status, Tone> = {
  available: "ok",
  dispatched: "warn",
  en_route: "info",
  on_scene: "info",
  transporting: "info",
  at_hospital: "info",
  driver_only: "neutral",
  out_of_service: "neutral",
};
