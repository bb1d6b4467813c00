import type { Delivery, SavedRecord } from "../rules/saved";

/** One account's records. Each method is one transaction, on disk when it resolves. */
export interface OutboxStore {
  /** Oldest first. */
  all(): Promise<SavedRecord[]>;
  cursor(): Promise<string | undefined>;
  /**
   * Stores and gives what `make` makes of the newest id that any account on this device has used. If another window
   * takes a later id first, nothing is stored and `make` is asked again.
   */
  append(make: (lastId: string | undefined) => SavedRecord[]): Promise<SavedRecord[]>;
  /** Passes every record through `change`, erasing it on null, and stores the cursor if one is given. */
  revise(change: (id: string, delivery: Delivery) => Delivery | null, cursor?: string): Promise<void>;
}
