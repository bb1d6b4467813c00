import type { ShortForm } from "./form";
import type { Patient } from "./state";
import type { Code, Instant, Result, Role } from "./terms";

/** RFC 9457. `detail` is fit to show. */
export interface Problem {
  status: number;
  code: string;
  title: string;
  detail: string;
}

export interface About {
  agency: string;
  drill: boolean;
  needs_setup: boolean;
  /** What the single sign-on button is called, where there is one. */
  sso?: string;
}

export interface Account {
  id: string;
  user: string;
  name: string;
  role: Role;
  hospital?: string;
}

export interface SignIn {
  access_token: string;
  expires_in: number;
  refresh_token: string;
  account: Account;
  /** 32 bytes in base64, given to crews only: the key of offline handoff codes. */
  handoff_key?: string;
  /** Given once, by the sign-in that sets up a second factor. */
  recovery_codes?: string[];
}

export interface Drill {
  /** Where the data comes from and what is invented. */
  note: string;
  personas: { id: string; label: string; description: string }[];
  /** Null while a real night plays, since its load is not ours to change. */
  load: { step: number; steps: number; label: string } | null;
}

interface Erasable {
  /** The retention period has erased its patient text. */
  erased?: boolean;
}

export interface PatientReply extends Patient, Erasable {
  form: ShortForm | null;
  received_by?: string;
  signature?: string;
}

export interface IncidentReply extends Erasable {
  id: string;
  location_rev?: string;
  location: string;
  /** Where a first responder left the patient. */
  patient_location?: string;
  phone?: string;
  /** The number has gone unused for so long that an opening would start a new call. */
  rested?: boolean;
  /** For the boards: the note of each call back to the caller, by its record. */
  notes?: Record<string, string>;
}

/** A record with its text, and each amendment to it, oldest first. */
export interface RecordReply extends Erasable {
  id: string;
  kind: string;
  at: Instant;
  author: string;
  result: Result;
  data: unknown;
  amendments: ({ id: string; at: Instant; author: string; data: unknown } & Erasable)[];
}

/** One row of `GET /records`. A record in review has no data here, since any of it may be patient text. */
export interface LogLine {
  id: string;
  seq: number;
  kind: string;
  at: Instant;
  received_at: Instant;
  author: string;
  role: Role | "system";
  unit?: string;
  result: Result;
  /** Why it was refused or set aside. */
  message?: string;
  flags: Code[];
  data?: Record<string, unknown> | null;
}

/** `GET /map`. */
export interface MapSettings {
  tiles: string;
  attribution: string;
}

/** `GET /nemsis`. */
export interface Agency {
  state_id: string;
  number: string;
  state: string;
}
