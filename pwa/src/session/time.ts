import { signal } from "@preact/signals";
import { readSetting, writeSetting } from "../store/database";
import { instant, offsetAtLaunch, ServerClock, systemClock } from "../sync/clock";

export let clock = new ServerClock(systemClock);

/** The server's time in ms. It ticks each second, so a component that reads it redraws each second. */
export const now = signal(clock.now());

/** The server's time at this moment, for a record. Reading it causes no redraw. */
export const nowInstant = () => instant(clock.now());

export function tick(): void {
  now.value = clock.now();
}

export async function startClock(): Promise<void> {
  const [stored = 0, heard] = await Promise.all([readSetting<number>("offset"), readSetting<number>("heard_at")]);
  // The next reply measures it again, so a failed write loses nothing.
  const storeOffset = (measured: number) => void writeSetting("offset", measured).catch(() => {});
  const offset = offsetAtLaunch(stored, systemClock.wall(), heard);
  if (offset !== stored) storeOffset(offset);
  clock = new ServerClock(systemClock, offset, storeOffset);
  tick();
  setInterval(tick, 1000);
}
