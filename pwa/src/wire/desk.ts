import type { Instant, UnitType } from "./terms";

/** Positions in the state are rounded to about a kilometre. */
export interface Point {
  lat: number;
  lon: number;
}

export interface TransferDetails {
  code: 2 | 3;
  /** A hospital's id, and the receiving facility's name. */
  from?: string;
  to?: string;
  miles: number;
  /** The whole mission's expected length. */
  minutes?: number;
  local?: boolean;
  /** Beyond the neighbouring county. */
  distant?: boolean;
}

export type DeclineReason = "distance" | "peak_hours" | "no_unit" | "other";
export type ResponseException = "disaster" | "communications" | "traffic" | "weather" | "other";
export type UnitSource = "surge" | "call_back" | "mutual_aid";

export interface CrewMix {
  paramedics: number;
  nurses: number;
  emts: number;
}

export interface StationCrews {
  suppression_crews: number;
  ems_crews: number;
  /** The people behind the suppression crews, less trainees and observers. */
  qualified?: number;
  /** Every suppression crew is still there with an ambulance out. */
  keeps_crews?: boolean;
  officer: string;
  officer_id: string;
}

export interface StationReport extends StationCrews {
  id: string;
  at: Instant;
  by: string;
}

/** A mutual aid request as it now stands. "out" lends our unit, and "in" borrows theirs. */
export interface Aid {
  aid: string;
  direction: "in" | "out";
  agency: string;
  state: "requested" | "granted" | "declined" | "ended";
  determinant?: string;
  unit?: string;
  declined_for?: "no_unit" | "plan" | "too_far" | "other";
}

export interface Candidate {
  unit: string;
  type: UnitType;
  station?: string;
  minutes: number;
  /** Anything but "cad" is an estimate, and with "none" the minutes mean nothing. */
  basis: "cad" | "position" | "post" | "hospital" | "station" | "none";
  first_due: boolean;
  nearby: boolean;
  /** Its station's place in run-card order, from 1. */
  due?: number;
  opposite_direction?: boolean;
  driver_only?: boolean;
}

export interface Advice {
  action: "dispatch" | "hold" | "standard" | "no_unit";
  units: string[];
  reason: string;
  below_minimum?: boolean;
  code?: string;
  /** Units that may go as well, though the call stays pending. */
  offers: { unit: string; reason: string; triage?: boolean }[];
}

export interface DeskCall {
  incident: string;
  advice: Advice;
  hold_until?: Instant;
  /** The first-due station. */
  first_due?: string;
  /** Closest first. */
  candidates: Candidate[];
  transfer?: { blocked?: "distance" | "peak_hours"; until?: Instant; call_back?: boolean; engine_to?: string };
}

export interface Posting {
  posts: { name: string; station: string; unit?: string; covered: boolean }[];
  moves: { unit: string; from: string; to: string; minutes?: number }[];
  /** False at night, when the moves are only the officer's choice. */
  due: boolean;
  reason: string;
  standby?: { unit: string; action: "use" | "return" | "stand_down"; reason: string };
}

export interface Cascade {
  id: string;
  station?: string;
  started_at: Instant;
  asks: { agency: string; state: "yes" | "no" | "no_answer" | "asking" | "next"; until?: Instant }[];
  outcome?: "staffed" | "mutual_aid";
}

export interface Surge {
  wanted: number;
  in_service: string[];
  note?: string;
  stations: { station: string; note?: string; due: boolean }[];
  /** Who must approve any other station. */
  approver?: string;
}

/** `GET /desk`: everything that the desk is advised, at one instant. A part that the plan lacks is null. */
export interface Desk {
  seq: number;
  at: Instant;
  level: string;
  /** Pending calls, most urgent first. No unit is advised for two of them. */
  calls: DeskCall[];
  posting: Posting | null;
  /** The night's order for Code 2 transfers. */
  rotation: string[];
  declined: (TransferDetails & {
    incident: string;
    requested_at: Instant;
    at: Instant;
    by: string;
    reason: DeclineReason;
  })[];
  call_backs: { triggers: string[]; station?: string; open: Cascade[] } | null;
  surge: Surge | null;
  pairs: { unit: string; with: string }[];
  aid: (Aid & { at: Instant; advice?: "grant" | "decline" | "officer"; reason?: string })[];
  checks: { unchecked: string[]; recall: string[]; unconfirmed: string[]; confirm_by?: Instant };
  responses: {
    record: string;
    unit: string;
    incident: string;
    at: Instant;
    exception?: ResponseException;
    miles?: number;
  }[];
}
