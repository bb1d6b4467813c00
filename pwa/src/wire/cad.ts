// Generated from server/openapi by `npm run wire`. Do not edit.

import type { Schemas } from "./schemas";

export type CadCounts = Schemas["CadCounts"];
export type CadStatus = Schemas["getCadStatus.reply"];
export type CadMapping = Schemas["getCadMapping.reply"];
export type CadOutcome = Schemas["CadOutcome"];
export type CadTrial = Schemas["tryCadMessage.reply"];
