import type { Entities } from "../wire/state";

/** The parts of the state that list entities by id. */
export const SECTIONS = [
  "units",
  "patients",
  "handoffs",
  "incidents",
  "hospitals",
  "bays",
  "inbox",
  "reports",
  "tasks",
  "stations",
] as const satisfies (keyof Entities)[];
