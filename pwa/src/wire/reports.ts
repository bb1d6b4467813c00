// Generated from server/openapi by `npm run wire`. Do not edit.

import type { Schemas } from "./schemas";

export type PeriodReport = Schemas["Report"];
export type Section = NonNullable<Schemas["Report"]["sections"]>[number];
export type Part = NonNullable<NonNullable<Schemas["Report"]["sections"]>[number]["parts"]>[number];
export type Table = Schemas["ReportTable"];
export type Column = NonNullable<Schemas["ReportTable"]["columns"]>[number];
export type Cell = NonNullable<Schemas["ReportTable"]["rows"]>[number][number];
export type Chart = NonNullable<Schemas["ReportTable"]["chart"]>;
