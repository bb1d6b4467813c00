// Generated from server/openapi by `npm run wire`. Do not edit.

import type { Schemas } from "./schemas";

export type Instant = Schemas["Instant"];
export type Role = Schemas["Role"];
export type UnitType = Schemas["UnitType"];
export type Status = Schemas["Status"];
export type OutOfServiceReason = Schemas["OutOfServiceReason"];
export type DelayReason = Schemas["DelayReason"];
export type Care = Schemas["Care"];
export type Acuity = Schemas["Acuity"];
export type Code = Schemas["Code"];
export type Result = Schemas["Result"];
export type Outcome = Schemas["Outcome"];
