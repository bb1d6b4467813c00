import type { SavedRecord } from "../rules/saved";
import { readAccount } from "../store/accounts";
import { expired } from "../store/expiry";
import type { OutboxStore } from "../store/outbox";
import { hasEnded } from "../sync/tokens";
import { windowLock } from "./locks";
import { erasedAt, savedRecords, signInEnded } from "./state";

/** The longest wait for a paint. A hidden page never paints. */
const FRAME_MS = 200;

const afterNextPaint = () =>
  new Promise<void>((resolve) => {
    requestAnimationFrame(() => requestAnimationFrame(() => resolve()));
    setTimeout(resolve, FRAME_MS);
  });

/** Keeps the `savedRecords` and `signInEnded` signals in step with the disk, whichever window wrote to it. */
export function mirrorSavedRecords(account: string, all: OutboxStore["all"], signedOut: () => void) {
  const windows = new BroadcastChannel(`surgeline:${account}`);
  let saves = 0;

  // Reads run one at a time. A read is dropped if a save happened meanwhile, so that it cannot hide the new record.
  const read = () =>
    windowLock(`read:${account}`, async () => {
      const since = saves;
      const [latest, records] = await Promise.all([readAccount(account), all()]);
      if (latest?.signed_out) return signedOut();
      signInEnded.value = hasEnded(latest?.tokens);
      if (since === saves) savedRecords.value = records.filter((each) => !expired(each, erasedAt.peek()));
    });

  function refresh(): Promise<void> {
    windows.postMessage("changed");
    // A failure to read back is only reported, so that the caller does not take it for a failed write.
    return read().catch(reportError);
  }

  /** Shows what was just committed at once, and leaves reading it back until the screen is drawn. */
  async function saved(added: SavedRecord[]): Promise<void> {
    saves++;
    const unseen = added.filter(({ record }) => !savedRecords.peek().some((each) => each.record.id === record.id));
    savedRecords.value = [...savedRecords.peek(), ...unseen];
    await afterNextPaint();
    void refresh();
  }

  windows.onmessage = read;
  return { read, refresh, saved };
}
