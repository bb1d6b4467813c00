import type { Before, Delivery, SavedRecord as Kept } from "../rules/saved";
import type { Kind, RecordData, SyncReply } from "../wire/records";
import type { Instant } from "../wire/terms";

export type { Before, Delivery, Kept };

/** An acknowledged record stays this long, so that a server restored from a backup can have it again. */
export const KEEP_MS = 72 * 3_600_000;

/** What is dated further ahead was dated by a wrong clock, and would outlive its time. */
export const AHEAD_MS = 3_600_000;

/** A record before it has an id. `at` defaults to now. */
export type Entry = { [K in Kind]: { kind: K; data: RecordData[K]; at?: Instant } }[Kind];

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
