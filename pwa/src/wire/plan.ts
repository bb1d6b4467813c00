// Generated from server/openapi by `npm run wire`. Do not edit.

import type { Schemas } from "./schemas";

export type Plan = Schemas["Plan"];
export type PlanLevel = NonNullable<Schemas["Plan"]["levels"]>[number];
export type AddedField = NonNullable<NonNullable<Schemas["Plan"]["short_form"]>["add"]>[number];
export type HospitalClock = NonNullable<Schemas["Plan"]["clocks"]>[number];
