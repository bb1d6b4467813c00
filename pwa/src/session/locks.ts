import type { Lock } from "../sync/tokens";

/** Longer than a request may hang. */
const PATIENCE_MS = 35_000;

const turns = new Map<string, Promise<unknown>>();

/** Runs the tasks of one name in order, within this window. */
export const inTurn: Lock = (name, task) => {
  const turn = (turns.get(name) ?? Promise.resolve()).then(task, task);
  turns.set(name, turn);
  return turn;
};

/**
 * The system can freeze a window that holds a lock, so in the end the lock is taken from it. Its task may
 * still finish later: a lock here spares repeated work, and nothing is lost without one.
 */
async function acrossWindows<T>(name: string, task: () => Promise<T>): Promise<T> {
  let running: Promise<T> | undefined;
  const hold = () => {
    running = task();
    return running;
  };
  await navigator.locks.request(name, { signal: AbortSignal.timeout(PATIENCE_MS) }, hold).catch(() => {});
  if (!running) await navigator.locks.request(name, { steal: true }, hold).catch(() => {});
  return running ?? task();
}

/** Plain HTTP has no Web Locks; there a lock holds within this window only. */
export const deviceLock: Lock = (name, task) => inTurn(name, navigator.locks ? () => acrossWindows(name, task) : task);
