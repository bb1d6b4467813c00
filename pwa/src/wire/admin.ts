import type { Account } from "./replies";
import type { Instant } from "./terms";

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
