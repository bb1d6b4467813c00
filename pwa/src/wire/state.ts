// Generated from server/openapi by `npm run wire`. Do not edit.

import type { Schemas } from "./schemas";

export type State = Schemas["State"];
export type Change = Schemas["Change"];
export type Frame = Schemas["Frame"];
export type Me = NonNullable<Schemas["State"]["me"]>;
export type Roster = Schemas["Roster"];
export type Figures = Schemas["Figures"];
export type Level = Schemas["Level"];
export type Assignment = Schemas["Assignment"];
export type Unit = Schemas["Unit"];
export type Patient = Schemas["Patient"];
export type CustodyLink = NonNullable<Schemas["Patient"]["chain"]>[number];
export type Handoff = Schemas["Handoff"];
export type Incident = Schemas["Incident"];
export type Hospital = Schemas["Hospital"];
export type UnitAtHospital = Schemas["UnitAtHospital"];
export type Bay = Schemas["Bay"];
export type Proposal = NonNullable<Schemas["Bay"]["proposals"]>[number];
export type InboxItem = Schemas["InboxItem"];
export type LooseCounts = Schemas["LooseCounts"];
export type Report = Schemas["OwedReport"];

/** The sections of the state that hold entities by `id`. */
export type Entities = Pick<State, keyof NonNullable<Change["removed"]>>;
