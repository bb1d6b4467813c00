import { computed, signal } from "@preact/signals";
import { session } from "../session";
import { clock } from "../session/time";
import { type Pin, type PinChange, readPin, revisePin, watchPin } from "../store/pins";
import { hashOf, matches } from "./hash";

/** Longer than most drives to a scene, so that a call is not worked through a lock. */
export const USUAL_IDLE_MINUTES = 15;
export const MOST_TRIES = 10;
/** After this many wrong tries each needs a wait, so that a phone in a pocket does not use up the rest. */
export const FREE_TRIES = 5;
const WAIT_MS = 60_000;

export const pin = signal<Pin | undefined>(undefined);
export const locked = computed(() => pin.value?.locked ?? false);

let latestChange = 0;

/**
 * Takes the stored PIN, which another window may have changed, unless this window has made a newer change meanwhile.
 */
async function adopt(stored: Promise<Pin | undefined>): Promise<void> {
  const mine = ++latestChange;
  const value = await stored;
  if (mine === latestChange) pin.value = value;
}

export function loadPin(account: string): Promise<void> {
  watchPin(account, () => adopt(readPin(account)).catch(reportError));
  return adopt(readPin(account));
}

/** Takes effect in this window at once, and even if it cannot be stored: a full device must lock and unlock. */
export function changePin(change: (pin: Pin) => Partial<Pin>): Promise<void> {
  const changed: PinChange = (old) => old && { ...old, ...change(old) };
  pin.value = changed(pin.peek());
  // A window whose database was deleted still holds patient text, so its PIN is put back.
  const held = pin.peek();
  return adopt(revisePin(session().id, (stored) => changed(stored) ?? held)).catch(() => {});
}

export async function setPin(digits: string): Promise<void> {
  const fresh = { hash: await hashOf(digits), digits: digits.length, locked: false, wrong: 0, wrong_at: 0 };
  const idle_minutes = pin.peek()?.idle_minutes ?? USUAL_IDLE_MINUTES;
  await adopt(revisePin(session().id, () => ({ ...fresh, idle_minutes, active_at: clock.now() })));
}

export const removePin = (): Promise<void> => adopt(revisePin(session().id, () => undefined));

export const lockNow = (): Promise<void> => changePin(() => ({ locked: true }));

/** How many ms must pass before the next try. */
export function waitLeft({ wrong, wrong_at }: Pin, now: number): number {
  const waited = Math.abs(now - wrong_at);
  return wrong < FREE_TRIES ? 0 : Math.max(0, WAIT_MS - waited);
}

/** The try is counted on disk before it is judged, so closing the app does not take it back. */
export async function unlock(digits: string): Promise<void> {
  await changePin(({ wrong }) => ({ wrong: wrong + 1, wrong_at: clock.now() }));
  const counted = pin.peek();
  if (!counted || counted.wrong > MOST_TRIES || !(await matches(digits, counted.hash))) return;
  await changePin(() => ({ locked: false, wrong: 0, active_at: clock.now() }));
}
