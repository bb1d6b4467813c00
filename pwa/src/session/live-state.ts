import { batch } from "@preact/signals";
import { writeState } from "../store/states";
import { systemClock } from "../sync/clock";
import { Feed } from "../sync/feed";
import { merge } from "../sync/merge";
import type { Frame, State } from "../wire/state";
import type { Connection } from "./connection";
import { connected, heardAt, serverState } from "./state";
import { clock, tick } from "./time";

const CLOCK_TOLERANCE_MS = 5000;

/** NaN for a change, which carries no time. */
function serverTimeIn(frame: Frame): number {
  if (frame.type === "change") return Number.NaN;
  return Date.parse(frame.type === "heartbeat" ? frame.server_time : frame.state.server_time);
}

function nextState(frame: Frame, state: State | null): State | null {
  if (frame.type === "snapshot") return merge(frame.state, { seq: frame.state.seq, cursor: frame.state.cursor });
  if (!state) return null;
  if (frame.type === "change") return merge(state, frame.state);
  return frame.seq > state.seq ? { ...state, seq: frame.seq } : state;
}

/**
 * Gives a function that writes the latest state to disk, so that the app opens with no signal. At most one write is
 * queued.
 */
function stateWriter(account: string): () => void {
  let last = Promise.resolve();
  let queued = false;
  const write = async () => {
    queued = false;
    const state = serverState.peek();
    // The cache is a convenience: with a full disk the screen still follows the socket.
    if (state) await writeState(account, state, heardAt.peek()).catch(() => {});
  };
  return () => {
    if (!queued) last = last.then(write);
    queued = true;
  };
}

/** Follows the server's state, and returns a function that tries the socket and the outbox at once. */
export function followState(account: string, { client, outbox }: Connection): () => void {
  const storeState = stateWriter(account);
  // A change frame has no time, and the device's clock may have jumped. So it is dated by the steady clock, from the
  // last frame that had a time.
  let steadyOffset = 0;
  const feed = new Feed({
    open: () => new WebSocket(`${location.origin.replace(/^http/, "ws")}/api/v1/ws`),
    token: (rejected) => client.token(rejected),
    clock: systemClock,
    random: Math.random,
    lost: () => {
      connected.value = false;
    },
    frame(frame) {
      const serverTime = serverTimeIn(frame);
      const clocksDiffer = Math.abs(serverTime - clock.now()) > CLOCK_TOLERANCE_MS;
      // Post, to measure the clock. A frame cannot set it, because nobody knows how long the frame took to arrive.
      if (clocksDiffer || frame.type === "snapshot") void outbox.send();
      if (serverTime) steadyOffset = serverTime - systemClock.steady();
      batch(() => {
        serverState.value = nextState(frame, serverState.peek());
        heardAt.value = serverTime || Math.round(steadyOffset + systemClock.steady());
        connected.value = true;
        tick();
      });
      storeState();
    },
  });
  addEventListener("offline", () => feed.retry());
  return () => {
    tick();
    feed.wake();
    void outbox.send();
  };
}
