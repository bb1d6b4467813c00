// Generated from server/openapi by `npm run wire`. Do not edit.

import type { Schemas } from "./schemas";

export type Task = Schemas["Task"];
export type TaskFact = NonNullable<Schemas["Task"]["show"]>[number];
export type TaskOutcome = Schemas["TaskOutcome"];
export type Trend = Schemas["getTrend.reply"];
