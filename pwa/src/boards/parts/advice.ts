import { effect, signal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { api } from "../../session";
import { savedRecords, shown } from "../../session/state";
import { messageOf } from "../../sync/http";
import type { Desk } from "../../wire/desk";

/**
 * How often the advice is fetched again. Holds and call-back turns expire with no record, so the state does not show
 * it.
 */
const REFRESH_MS = 5000;

/** The last advice, which stays while a refresh fails. `error` then says that it may be out of date. */
export const deskAdvice = signal<{ board?: Desk; error?: string }>({});

let asking = false;
let askAgain = false;
let users = 0;
let stop = () => {};

async function refresh(): Promise<void> {
  askAgain = asking;
  if (asking) return;
  asking = true;
  try {
    deskAdvice.value = { board: await api<Desk>("/desk") };
  } catch (error) {
    deskAdvice.value = { board: deskAdvice.peek().board, error: messageOf(error) };
  }
  asking = false;
  if (askAgain) await refresh();
}

/**
 * The latest log position known. Receipts count too, since some records change the advice without changing the state.
 */
const latestSeq = (): number =>
  Math.max(shown.value?.seq ?? 0, savedRecords.value.findLast(({ receipt }) => receipt)?.receipt?.seq ?? 0);

function follow(): () => void {
  let seq: number | undefined;
  const timer = setInterval(refresh, REFRESH_MS);
  const unwatch = effect(() => {
    const latest = latestSeq();
    if (latest === seq) return;
    seq = latest;
    queueMicrotask(refresh);
  });
  return () => {
    clearInterval(timer);
    unwatch();
    deskAdvice.value = {};
  };
}

/** The server's advice, kept fresh while any component uses it. */
export function useDeskAdvice(): typeof deskAdvice.value {
  useEffect(() => {
    if (users++ === 0) stop = follow();
    return () => {
      if (--users === 0) stop();
    };
  }, []);
  return deskAdvice.value;
}
