import type { Instant } from "./terms";

export interface Vitals {
  at: Instant;
  pulse?: number;
  systolic?: number;
  diastolic?: number;
  respirations?: number;
  spo2?: number;
  gcs?: number;
  glucose?: number;
  temperature_c?: number;
  pain?: number;
}

/** The short form. A plan may hide or require any field but `chief_complaint`, which is always required. */
export interface ShortForm {
  chief_complaint: string;
  identity_unknown?: boolean;
  last_name?: string;
  first_name?: string;
  age?: number;
  age_unit?: "years" | "months" | "days";
  /** YYYY-MM-DD. */
  birth_date?: string;
  sex?: "female" | "male" | "unknown";
  priority?: 1 | 2 | 3 | 4;
  onset?: string;
  history?: string;
  medications?: string;
  allergies?: string;
  resuscitation?: "full" | "dnr" | "limited" | "unknown";
  vitals?: Vitals[];
  treatments?: string;
  notes?: string;
  clinician?: string;
  /** Answers to the plan's added fields, by field id. */
  extra?: Record<string, string | number>;
}
