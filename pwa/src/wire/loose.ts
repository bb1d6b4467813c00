// Generated from server/openapi by `npm run wire`. Do not edit.

import type { Schemas } from "./schemas";

export type LooseKind = Schemas["LooseKind"];
export type LooseEnd = Schemas["LooseEnd"];
export type LoosePage = Schemas["listLooseEnds.reply"];
export type InboxPage = Schemas["listInbox.reply"];
export type Settlement = Schemas["settleLooseEnds.request"];
export type Settled = Schemas["settleLooseEnds.reply"];
