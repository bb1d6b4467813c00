import type { Account } from "./replies";
import type { Instant, Role } from "./terms";

export interface Person extends Account {
  retired: boolean;
  has_password: boolean;
}

/** The link is the server's address with `/#enrol=CODE`. The code can also be typed. */
export interface Enrolment {
  code: string;
  expires: Instant;
}

export interface Device {
  id: string;
  account: string;
  name: string;
  /** "Safari on iPhone", or "Token" for one made on the command line. */
  label: string;
  created: Instant;
  refreshed: Instant;
}

/** What a file would do, or did. Rows are named by their ids. */
export interface Imported {
  added: string[];
  changed: string[];
  unchanged: number;
}

export interface PlanSection {
  title: string;
  sentences: string[];
}

export interface Plans {
  /** Oldest first; the last is in force. */
  versions: { seq: number; at: Instant; by: string; name: string; source: string }[];
  builtin: { id: string; name: string; source: string }[];
  /** The plan in force, in plain sentences. */
  sections: PlanSection[];
}

/** With any mistake, the rest is absent. */
export interface PlanPreview {
  mistakes: { file: string; line: number; problem: string }[];
  name?: string;
  differences?: { section: string; added: string[]; removed: string[] }[];
  /** The level that would be in force now. */
  level?: { id: string; name: string; explanation: string };
}

/** Asks for a second factor's code. With `secret` and `uri`, the factor is to be set up first. */
export interface Challenge {
  challenge: string;
  secret?: string;
  uri?: string;
}

export interface FactorStanding {
  enrolled: boolean;
  recovery_codes_left: number;
  required: boolean;
  /** The names of the admins who have none. */
  without: string[];
}

/** Someone who has come from the provider. `account` is empty until they are linked. */
export interface Identity {
  subject: string;
  account: string;
  hint: string;
  seen: Instant;
}

/** With no `issuer`, single sign-on is off. */
export interface SingleSignOn {
  name: string;
  issuer: string;
  client_id: string;
  has_secret: boolean;
  redirect_uri: string;
  match_email: boolean;
  identities: Identity[];
}

/** The browser goes to `url`, and shows `flow` on its return. */
export interface Departure {
  url: string;
  flow: string;
}

export interface AuditEntry {
  id: number;
  at: Instant;
  account: string;
  name: string;
  role: Role | "system";
  action: string;
  subject: string;
}

export interface AuditPage {
  entries: AuditEntry[];
  /** Every action in the trail, when the page is newest first. */
  actions?: string[];
}
