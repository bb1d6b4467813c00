import type { Kind, Receipt, RecordData, SyncReply, WireRecord } from "../wire/records";
import type { Entities } from "../wire/state";
import type { Instant } from "../wire/terms";

/** An acknowledged record stays this long, so that a server restored from a backup can have it again. */
export const KEEP_MS = 72 * 3_600_000;

/** What is dated further ahead was dated by a wrong clock, and would outlive its time. */
export const AHEAD_MS = 3_600_000;

/** A record before it has an id. `at` defaults to now. */
export type Entry = { [K in Kind]: { kind: K; data: RecordData[K]; at?: Instant } }[Kind];

/** The fields that a record changed in one entity, as they were; null for an entity that it created. */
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
export interface Kept extends Delivery {
  record: WireRecord;
  /** Lets the screen undo the record with no signal. */
  before?: Before[];
}

/** One account's records. Each method is one transaction, on disk when it resolves. */
export interface OutboxStore {
  /** Oldest first. */
  all(): Promise<Kept[]>;
  cursor(): Promise<string | undefined>;
  /**
   * Stores and gives what `make` makes of the newest id that any account on this device has used. If another window
   * takes a later id first, nothing is stored and `make` is asked again.
   */
  append(make: (lastId: string | undefined) => Kept[]): Promise<Kept[]>;
  /** Passes every record through `change`, erasing it on null, and stores the cursor if one is given. */
  revise(change: (id: string, delivery: Delivery) => Delivery | null, cursor?: string): Promise<void>;
}

export const expired = (delivery: Delivery, now: number): boolean =>
  !delivery.waiting && now - (delivery.acknowledged ?? now) > KEEP_MS;

/**
 * What a reply means for one record. A resend is queued in the same step that takes the new cursor. It erases nothing,
 * since the server's clock may be wrong.
 */
export function afterReply(reply: SyncReply, id: string, delivery: Delivery): Delivery {
  const now = Date.parse(reply.server_time);
  const receipt = reply.receipts.find((each) => each.id === id);
  if (receipt) {
    const first_receipt = delivery.first_receipt ?? receipt;
    return { waiting: false, receipt, first_receipt, acknowledged: now, told: delivery.told };
  }
  if (reply.resend) return { ...delivery, waiting: true };
  return (delivery.acknowledged ?? now) > now + AHEAD_MS ? { ...delivery, acknowledged: now } : delivery;
}
