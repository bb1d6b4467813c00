import type { InboxItem } from "./state";
import type { Instant } from "./terms";

export type LooseKind = "patient" | "call" | "inbox";

/** A patient with no outcome whose unit has moved on, an unclosed call that is not pending, or an unanswered item. */
export interface LooseEnd {
  kind: LooseKind;
  /** The record that added the patient, opened the call, or is in the inbox. */
  record: string;
  at: Instant;
  author: string;
  author_id: string;
  title: string;
  reasons: string[];
  patient?: string;
  hospital?: string;
  arrived_at?: Instant;
  item?: InboxItem;
}

/** Newest first. `next` is null after the last page. */
export interface LoosePage {
  loose_ends: LooseEnd[];
  next: string | null;
}

/** Every item that waits, loose ends included, and those lately answered. */
export interface InboxPage {
  inbox: InboxItem[];
  next: string | null;
}

export interface Settlement {
  loose_ends: Pick<LooseEnd, "kind" | "record">[];
}

export interface Settled {
  settled: number;
  /** Those already settled, and disputes over a patient. */
  skipped: number;
}
