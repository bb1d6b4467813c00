// Generated from server/openapi by `npm run wire`. Do not edit.

import type { Schemas } from "./schemas";

export type Problem = Schemas["Problem"];
export type About = Schemas["getAbout.reply"];
export type Account = Schemas["Account"];
export type SignIn = Schemas["Session"];
export type Drill = Schemas["getDrill.reply"];
export type PatientReply = Schemas["getPatient.reply"];
export type IncidentReply = Schemas["getIncident.reply"];
export type RecordReply = Schemas["getRecord.reply"];
export type LogLine = NonNullable<Schemas["listRecords.reply"]["records"]>[number];
export type MapSettings = Schemas["getMapTiles.reply"];
export type Agency = Schemas["NemsisAgency"];
