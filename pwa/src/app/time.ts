import { signal } from "@preact/signals";
import { withDatabase, write } from "../store/database";
import { instant, ServerClock, systemClock } from "../sync/clock";

export let clock = new ServerClock(systemClock);

/** The server's time in ms. It ticks each second, so a component that reads it redraws each second. */
export const now = signal(clock.now());

/** The server's time at this moment, for a record. Reading it causes no redraw. */
export const nowInstant = () => instant(clock.now());

export function tick(): void {
  now.value = clock.now();
}

export async function startClock(): Promise<void> {
  const offset = await withDatabase((db) => db.get("device", "offset"));
  clock = new ServerClock(systemClock, Number(offset ?? 0), (measured) => {
    // The next reply measures it again, so a failed write loses nothing.
    write(["device"], (tx) => tx.objectStore("device").put(measured, "offset")).catch(() => {});
  });
  tick();
  setInterval(tick, 1000);
}
