import { effect, signal, untracked } from "@preact/signals";
import { clock, now } from "../session/time";
import type { Pin } from "../store/pins";
import { changePin, loadPin, locked, pin, USUAL_IDLE_MINUTES } from "./pin";

const TOUCHES = ["pointerdown", "keydown", "input", "wheel"];
/** Touches are stored no more often than this, so a lock can come this much early. */
const STORE_MS = 10_000;

/** Set when there is no PIN and the screen has been idle for long enough to have locked. */
export const leftOpen = signal(false);

let touchedAt = 0;

// A clock that moved either way leaves the idle time unknown, which counts as long.
const longerThan = (minutes: number, since: number) => Math.abs(clock.now() - since) > minutes * 60_000;

const idle = ({ idle_minutes, active_at }: Pin) => longerThan(idle_minutes, active_at ?? touchedAt);

function check(): void {
  const set = pin.peek();
  if (!set && longerThan(USUAL_IDLE_MINUTES, touchedAt)) leftOpen.value = true;
  // Check again against the stored time, since another window may have recorded a later touch.
  if (set && !set.locked && idle(set)) void changePin((stored) => ({ locked: stored.locked || idle(stored) }));
}

/** Notes a touch, after first checking for idleness: timers stop while a phone sleeps, so the lock may be overdue. */
function touched(): void {
  check();
  if (locked.peek()) return;
  touchedAt = clock.now();
  const set = pin.peek();
  if (set && Math.abs(touchedAt - (set.active_at ?? 0)) > STORE_MS) void changePin(() => ({ active_at: touchedAt }));
}

/** Resolves once it is known whether the screen may show anything. */
export async function startLock(account: string): Promise<void> {
  await loadPin(account);
  touchedAt = clock.now();
  if (pin.peek()?.active_at === undefined) touched();
  for (const touch of TOUCHES) addEventListener(touch, touched, { capture: true, passive: true });
  document.addEventListener("visibilitychange", check);
  effect(() => void (now.value && untracked(check)));
}
