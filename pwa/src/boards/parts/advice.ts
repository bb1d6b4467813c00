import { effect, signal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { api } from "../../session";
import { kept, shown } from "../../session/state";
import { messageOf } from "../../sync/http";
import type { Desk } from "../../wire/desk";

/** Holds run out and agencies' turns pass with no record, so advice is also asked for on a timer. */
const REFRESH_MS = 5000;

/** The last advice, which stays while a refresh fails. `error` then says that it may be out of date. */
export const desk = signal<{ board?: Desk; error?: string }>({});

let asking = false;
let askAgain = false;
let users = 0;
let stop = () => {};

async function refresh(): Promise<void> {
  askAgain = asking;
  if (asking) return;
  asking = true;
  try {
    desk.value = { board: await api<Desk>("/desk") };
  } catch (error) {
    desk.value = { board: desk.peek().board, error: messageOf(error) };
  }
  asking = false;
  if (askAgain) await refresh();
}

/** Some records change the advice and no view, so the state's position does not move for them. Their receipts do. */
const latestSeq = (): number =>
  Math.max(shown.value?.seq ?? 0, kept.value.findLast(({ receipt }) => receipt)?.receipt?.seq ?? 0);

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
    desk.value = {};
  };
}

/** The server's advice, kept fresh while any component uses it. */
export function useDesk(): typeof desk.value {
  useEffect(() => {
    if (users++ === 0) stop = follow();
    return () => {
      if (--users === 0) stop();
    };
  }, []);
  return desk.value;
}
