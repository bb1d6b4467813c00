// Generated from server/openapi by `npm run wire`. Do not edit.

import type { Schemas } from "./schemas";

export type Person = Schemas["Person"];
export type Enrolment = Schemas["makeEnrolmentCode.reply"];
export type Device = Schemas["Device"];
export type Imported = Schemas["Imported"];
export type Plans = Schemas["listPlans.reply"];
export type PlanSection = NonNullable<Schemas["listPlans.reply"]["sections"]>[number];
export type PlanPreview = Schemas["previewPlan.reply"];
export type Challenge = Schemas["Challenge"];
export type FactorStanding = Schemas["getSecondFactor.reply"];
export type SingleSignOn = Schemas["getSingleSignOn.reply"];
export type Identity = NonNullable<Schemas["getSingleSignOn.reply"]["identities"]>[number];
export type Departure = Schemas["startSingleSignOn.reply"];
export type AuditEntry = Schemas["AuditEntry"];
export type AuditPage = Schemas["listAuditEntries.reply"];
