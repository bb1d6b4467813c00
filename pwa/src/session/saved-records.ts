import type { SavedRecord } from "../rules/saved";
import { readAccount } from "../store/accounts";
import { expired } from "../store/expiry";
import type { OutboxStore } from "../store/outbox";
import { hasEnded } from "../sync/tokens";
import { inTurn } from "./locks";
import { erasedAt, kept, lapsed } from "./state";

/** A hidden page draws no frames, so it is not waited for longer than this. */
const FRAME_MS = 200;

const drawn = () =>
  new Promise<void>((resolve) => {
    requestAnimationFrame(() => requestAnimationFrame(() => resolve()));
    setTimeout(resolve, FRAME_MS);
  });

/** Keeps the `kept` and `lapsed` signals true to what is on disk, whichever window wrote it. */
export function mirrorKept(account: string, all: OutboxStore["all"], signedOut: () => void) {
  const windows = new BroadcastChannel(`surgeline:${account}`);
  let saves = 0;

  // Reads take turns, and one that a save has overtaken is dropped, so that older never lands on top of newer.
  const read = () =>
    inTurn(`read:${account}`, async () => {
      const since = saves;
      const [latest, records] = await Promise.all([readAccount(account), all()]);
      if (latest?.signed_out) return signedOut();
      lapsed.value = hasEnded(latest?.tokens);
      if (since === saves) kept.value = records.filter((each) => !expired(each, erasedAt.peek()));
    });

  function refresh(): Promise<void> {
    windows.postMessage("changed");
    // What was committed stays committed: failing to read it back must not look like a failed write.
    return read().catch(reportError);
  }

  /** Shows what was just committed at once, and leaves reading it back until the screen is drawn. */
  async function saved(added: SavedRecord[]): Promise<void> {
    saves++;
    const unseen = added.filter(({ record }) => !kept.peek().some((each) => each.record.id === record.id));
    kept.value = [...kept.peek(), ...unseen];
    await drawn();
    void refresh();
  }

  windows.onmessage = read;
  return { read, refresh, saved };
}
