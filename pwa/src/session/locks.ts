import type { Lock } from "../sync/tokens";

/** Longer than a request may hang. */
const STEAL_AFTER_MS = 35_000;

const lastTasks = new Map<string, Promise<unknown>>();

/** Runs the tasks of one name in order, within this window. */
export const windowLock: Lock = (name, task) => {
  const queued = (lastTasks.get(name) ?? Promise.resolve()).then(task, task);
  lastTasks.set(name, queued);
  return queued;
};

/**
 * Runs `task` under a Web Lock, and steals the lock after a wait, since the system can freeze the window that holds it.
 * Both tasks may then run. That is safe: these locks only avoid repeated work.
 */
async function acrossWindows<T>(name: string, task: () => Promise<T>): Promise<T> {
  let running: Promise<T> | undefined;
  const hold = () => {
    running = task();
    return running;
  };
  await navigator.locks.request(name, { signal: AbortSignal.timeout(STEAL_AFTER_MS) }, hold).catch(() => {});
  if (!running) await navigator.locks.request(name, { steal: true }, hold).catch(() => {});
  return running ?? task();
}

/** Plain HTTP has no Web Locks; there a lock holds within this window only. */
export const deviceLock: Lock = (name, task) =>
  windowLock(name, navigator.locks ? () => acrossWindows(name, task) : task);
