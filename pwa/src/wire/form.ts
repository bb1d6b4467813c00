// Generated from server/openapi by `npm run wire`. Do not edit.

import type { Schemas } from "./schemas";

export type Vitals = Schemas["Vitals"];
export type ShortForm = Schemas["ShortForm"];
