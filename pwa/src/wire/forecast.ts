/** GET /forecast: how many of the committed units will clear within `minutes`. */
export interface Forecast {
  at: string;
  minutes: number;
  committed: number;
  /** Null while `learnt_from` is below `needed`. `low` to `high` is the 80% range. */
  estimate: { likely: number; low: number; high: number } | null;
  learnt_from: number;
  needed: number;
  days: number;
}

/** GET /whatif: where the choices start, and the limits. */
export interface WhatIfStart {
  fleet: number;
  cap_minutes: number;
  plans: { value: string; label: string }[];
  max_bytes: number;
  max_rows: number;
}

/** The first line of POST /whatif. The file follows it. */
export interface WhatIfRequest {
  name: string;
  fleet: number;
  zone: string;
  map: string;
  /** A tenth of the fleet, if left out. */
  more_units?: number;
  cap_minutes: number;
  /** A built-in plan's name, or a plan's YAML. */
  other_plan: string;
}

/** What the file does not settle. The answer is a line of the map, under `setting`. */
export interface Question {
  setting: string;
  problem: string;
  options: string[];
}

export type WhatIfReply = { question: Question } | { report: Report; html: string };

/** Paths are SVG, in a box 240 wide and 100 high. */
export interface Report {
  file: string;
  subject: string;
  period: string;
  findings: string[];
  cautions?: string[];
  scenarios: Scenario[];
  charts: Chart[];
  hospital_note: string;
  hospitals?: HospitalWaits[];
  assumptions: string[];
  columns?: { field: string; column: string }[];
  notes: string[];
  warnings?: string[];
}

export interface Scenario {
  name: string;
  raised: string;
  meaning: string;
  saving: string;
  levels: { name: string; tone: string; hours: string; saving: string; path: string }[];
  ticks: string[];
}

export interface Chart {
  title: string;
  note: string;
  top: string;
  path: string;
  mark: string;
  ticks: string[];
}

/** `median` and `p90` are the lengths of bars, in percent. */
export interface HospitalWaits {
  name: string;
  lost: string;
  figures: string;
  median: number;
  p90: number;
}
