import { effect } from "@preact/signals";
import { allAccounts } from "../store/accounts";
import { outOfSpace, readSetting, writeSetting } from "../store/database";
import { recordStore } from "../store/records";
import { eraseOldTexts } from "../store/texts";
import { LONGEST_GAP_MS } from "../sync/clock";
import { expired } from "../sync/kept";
import { account, heardAt, live, texts } from "./state";
import { clock, now } from "./time";

const HOUR_MS = 3_600_000;
const EVERY_MS = HOUR_MS / 6;
/** A doubtful clock is believed once it has run on for a shift: time enough to finish a form or to find a signal. */
const DOUBT_MS = 12 * HOUR_MS;
/** A system closes an app long before it has slept this much. */
const LONGEST_SLEEP_MS = 24 * HOUR_MS;

interface Erasure {
  /** The time by which the last erasure went. */
  at: number;
  /** What the clock said when it was first doubted. */
  doubted?: number;
}

/** With no signal only the device's clock can say that 72 hours are over, and one that jumped would take the drafts. */
async function believed(time: number): Promise<boolean> {
  const { at = time, doubted } = (await readSetting<Erasure>("erasure")) ?? {};
  if (time - at < LONGEST_GAP_MS && clock.doubt() < LONGEST_SLEEP_MS) return true;
  if (doubted !== undefined && doubted <= time) return time - doubted > DOUBT_MS;
  await writeSetting("erasure", { at, doubted: time });
  return false;
}

/** Erases acknowledged records and patient text whose 72 hours are over, for everyone who has used this device. */
async function eraseExpired(certain: boolean): Promise<void> {
  const time = certain ? heardAt.peek() : clock.now();
  if (!certain && !(await believed(time))) return;
  const gone = (await eraseOldTexts(time, certain)).filter((row) => row.account === account.peek()?.id);
  if (gone.length > 0)
    texts.value = new Map([...texts.peek()].filter(([name]) => !gone.some((row) => row.name === name)));
  for (const { account } of await allAccounts()) {
    await recordStore(account.id).revise((_id, delivery) => (expired(delivery, time) ? null : delivery));
  }
  await writeSetting("erasure", { at: time });
}

/** Erases at launch, when the signal comes or goes, and every ten minutes, asleep or not. */
export function startErasing(erased: () => Promise<void>): void {
  let last: { at: number; certain: boolean } | undefined;
  effect(() => {
    const [at, certain] = [now.value, live.value];
    if (certain === last?.certain && Math.abs(at - last.at) < EVERY_MS) return;
    last = { at, certain };
    eraseExpired(certain).then(erased, (error) => outOfSpace(error) || reportError(error));
  });
}
