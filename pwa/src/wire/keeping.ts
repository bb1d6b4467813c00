// Generated from server/openapi by `npm run wire`. Do not edit.

import type { Schemas } from "./schemas";

export type KeepingStatus = Schemas["Keeping"];
export type BackupStatus = NonNullable<Schemas["Keeping"]["backups"]>;
export type RetentionStatus = NonNullable<Schemas["Keeping"]["retention"]>;
export type ClockStatus = Schemas["ClockStatus"];
export type ClockJump = NonNullable<Schemas["ClockStatus"]["jumps"]>[number];
