import type { Receipt, WireRecord } from "../wire/records";
import type { Entities } from "../wire/state";

/**
 * The fields that a record changed in one entity, as they were. They are null for an entity that it created, and are
 * the whole entity, with its id, for one that it removed.
 */
export interface Before {
  section: keyof Entities;
  id: string;
  fields: Record<string, unknown> | null;
}

export interface Delivery {
  /** In the outbox: not yet acknowledged, or to be offered again. */
  waiting: boolean;
  receipt?: Receipt;
  first_receipt?: Receipt;
  /** The server's time at the latest receipt. */
  acknowledged?: number;
  /** Why the server turns away every request that holds this record. */
  stuck?: string;
  /** The author has read that it was refused or set aside. */
  told?: boolean;
}

/** A record on the phone. `record` never changes once saved. */
export interface SavedRecord extends Delivery {
  record: WireRecord;
  /** Lets the screen undo the record with no signal. */
  before?: Before[];
}
