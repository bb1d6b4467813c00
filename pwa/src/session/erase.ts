import { effect } from "@preact/signals";
import { allAccounts } from "../store/accounts";
import { readSetting, reportUnlessFull, writeSetting } from "../store/database";
import { expired } from "../store/expiry";
import { recordStore } from "../store/records";
import { eraseOldTexts } from "../store/texts";
import { LONGEST_GAP_MS } from "../sync/clock";
import { type Agreed, agreedTime } from "../sync/erase-time";
import { account, erasedAt, heardAt, live, texts } from "./state";
import { clock, now } from "./time";

const HOUR_MS = 3_600_000;
const EVERY_MS = HOUR_MS / 6;
/** A greater step than this between two looks at the clock may be someone setting it. */
const STEP_MS = 24 * HOUR_MS;
/** A doubted clock is believed once it has run on for a shift: time enough to finish a form or to find a signal. */
const DOUBT_MS = 12 * HOUR_MS;

interface Erasure {
  /** The last time that was believed. */
  at: number;
  /** What the clock said when it was doubted. */
  doubted?: number;
}

/** How much of the running clock's leaps has already started a spell of doubt. */
let leapt = 0;

/**
 * With no signal only the device's clock can say that 72 hours are over. A few days off duty are "likely"; a leap under
 * a running app, or one of weeks, is not.
 */
async function judge(time: number): Promise<"believed" | "likely" | "unlikely"> {
  const erasure = await readSetting<Erasure>("erasure");
  const { at, doubted }: Erasure = erasure ?? { at: (await readSetting<number>("heard_at")) ?? time };
  if (time - at < STEP_MS) return "believed";
  const leaptAgain = clock.doubt() - leapt > STEP_MS;
  leapt = clock.doubt();
  if (doubted === undefined || doubted > time || leaptAgain) await writeSetting("erasure", { at, doubted: time });
  else if (time - doubted > DOUBT_MS) return "believed";
  return time - at < LONGEST_GAP_MS && leapt < STEP_MS ? "likely" : "unlikely";
}

async function eraseTexts(time: number, certain: boolean): Promise<void> {
  const gone = (await eraseOldTexts(time, certain)).filter((row) => row.account === account.peek()?.id);
  const left = [...texts.peek()].filter(([name]) => !gone.some((row) => row.name === name));
  if (gone.length > 0) texts.value = new Map(left);
  erasedAt.value = time;
}

/**
 * Erases what has had its 72 hours, for everyone who has used this device. A sent record may be the only copy once a
 * server is restored, so a time that is merely likely takes it off the screen and leaves it on disk.
 */
async function eraseExpired(certain: boolean): Promise<void> {
  const [told, wall] = [certain ? heardAt.peek() : clock.now(), clock.device.wall()];
  const was = await readSetting<Agreed>("agreed");
  const { time, agreed } = agreedTime(told, wall, was);
  const changed = !was || was.parted !== agreed.parted || Math.abs(was.offset - agreed.offset) > EVERY_MS;
  // A full device must still erase, since that is what frees it.
  if (changed) await writeSetting("agreed", agreed).catch(reportUnlessFull);
  const verdict = certain ? "believed" : await judge(time);
  if (verdict !== "unlikely") await eraseTexts(time, certain && time === told);
  if (verdict !== "believed") return;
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
    eraseExpired(certain).then(erased, reportUnlessFull);
  });
}
