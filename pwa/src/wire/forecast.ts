// Generated from server/openapi by `npm run wire`. Do not edit.

import type { Schemas } from "./schemas";

export type Forecast = Schemas["getForecast.reply"];
export type WhatIfStart = Schemas["getReplayChoices.reply"];
export type WhatIfRequest = Schemas["ReplayChoices"];
export type WhatIfReply = Schemas["replayFile.reply"];
export type Question = Schemas["ReplayQuestion"];
export type Report = Schemas["Replay"];
export type Scenario = NonNullable<Schemas["Replay"]["scenarios"]>[number];
export type Chart = NonNullable<Schemas["Replay"]["charts"]>[number];
export type HospitalWaits = NonNullable<Schemas["Replay"]["hospitals"]>[number];
