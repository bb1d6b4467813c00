// Generated from server/openapi by `npm run wire`. Do not edit.

import type { Schemas } from "./schemas";

export type Point = Schemas["Point"];
export type TransferDetails = Schemas["Transfer"];
export type DeclineReason = Schemas["DeclineReason"];
export type ResponseException = Schemas["ResponseException"];
export type UnitSource = Schemas["UnitSource"];
export type CrewMix = Schemas["CrewMix"];
export type StationReport = Schemas["StationReport"];
export type Aid = Schemas["aid.recorded"];
export type Candidate = NonNullable<Schemas["DeskCall"]["candidates"]>[number];
export type Advice = Schemas["Advice"];
export type DeskCall = Schemas["DeskCall"];
export type Posting = Schemas["Posting"];
export type Cascade = NonNullable<Schemas["CallBacks"]["open"]>[number];
export type Surge = Schemas["Surge"];
export type Desk = Schemas["Desk"];
