import { effect } from "@preact/signals";
import { allAccounts } from "../store/accounts";
import { readSetting, reportUnlessFull, writeSetting } from "../store/database";
import { expired } from "../store/expiry";
import { recordStore } from "../store/records";
import { eraseOldTexts } from "../store/texts";
import { LONGEST_GAP_MS } from "../sync/clock";
import { type AgreedOffset, timeToEraseBy } from "../sync/erase-time";
import { account, erasedAt, heardAt, live, texts } from "./state";
import { clock, now } from "./time";

const HOUR_MS = 3_600_000;
const EVERY_MS = HOUR_MS / 6;
/** If the clock moves by more than this between two erasures, someone may have set it. */
const STEP_MS = 24 * HOUR_MS;
/** After a suspect jump, erasing waits this long: enough to finish a form or to find a signal. */
const DISTRUST_MS = 12 * HOUR_MS;

interface Erasure {
  /** The last time at which the clock was trusted. */
  at: number;
  /** What the clock read when a suspect jump was noticed. */
  doubted?: number;
}

/** How much of the clock's forward jumps has been noticed already, so that one jump starts only one wait. */
let jumpsCounted = 0;

/**
 * Decides how far to trust `time` when there is no signal and only the device's clock can say that 72 hours are over. A
 * gap of a few days off duty is "likely". A jump while the app runs, or a gap of weeks, is "unlikely".
 */
async function trustIn(time: number): Promise<"believed" | "likely" | "unlikely"> {
  const erasure = await readSetting<Erasure>("erasure");
  const { at, doubted }: Erasure = erasure ?? { at: (await readSetting<number>("heard_at")) ?? time };
  if (time - at < STEP_MS) return "believed";
  const jumpedAgain = clock.unconfirmedMs() - jumpsCounted > STEP_MS;
  jumpsCounted = clock.unconfirmedMs();
  if (doubted === undefined || doubted > time || jumpedAgain) await writeSetting("erasure", { at, doubted: time });
  else if (time - doubted > DISTRUST_MS) return "believed";
  return time - at < LONGEST_GAP_MS && jumpsCounted < STEP_MS ? "likely" : "unlikely";
}

async function eraseTexts(time: number, certain: boolean): Promise<void> {
  const gone = (await eraseOldTexts(time, certain)).filter((row) => row.account === account.peek()?.id);
  const left = [...texts.peek()].filter(([name]) => !gone.some((row) => row.name === name));
  if (gone.length > 0) texts.value = new Map(left);
  erasedAt.value = time;
}

/**
 * Erases text and sent records older than 72 hours, for everyone who has used this device. If the time is only
 * "likely", sent records are hidden but stay on disk, since they may be the only copy after a server is restored.
 */
async function eraseExpired(certain: boolean): Promise<void> {
  const serverTime = certain ? heardAt.peek() : clock.now();
  const wall = clock.device.wall();
  const was = await readSetting<AgreedOffset>("agreed");
  const { time, agreed } = timeToEraseBy(serverTime, wall, was);
  const changed = !was || was.parted !== agreed.parted || Math.abs(was.offset - agreed.offset) > EVERY_MS;
  // A full device must still erase, since that is what frees it.
  if (changed) await writeSetting("agreed", agreed).catch(reportUnlessFull);
  const verdict = certain ? "believed" : await trustIn(time);
  if (verdict !== "unlikely") await eraseTexts(time, certain && time === serverTime);
  if (verdict !== "believed") return;
  for (const { account } of await allAccounts()) {
    await recordStore(account.id).revise((_id, delivery) => (expired(delivery, time) ? null : delivery));
  }
  await writeSetting("erasure", { at: time });
}

/** Erases at launch, when the signal comes or goes, and every ten minutes, counting time spent asleep. */
export function startErasing(erased: () => Promise<void>): void {
  let last: { at: number; certain: boolean } | undefined;
  effect(() => {
    const at = now.value;
    const certain = live.value;
    if (certain === last?.certain && Math.abs(at - last.at) < EVERY_MS) return;
    last = { at, certain };
    eraseExpired(certain).then(erased, reportUnlessFull);
  });
}
