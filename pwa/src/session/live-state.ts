import { batch } from "@preact/signals";
import { writeState } from "../store/states";
import { systemClock } from "../sync/clock";
import { Feed } from "../sync/feed";
import { merge } from "../sync/merge";
import type { Frame, State } from "../wire/state";
import type { Line } from "./connection";
import { connected, heardAt, serverState } from "./state";
import { clock, tick } from "./time";

const CLOCK_DOUBT_MS = 5000;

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

/** Keeps the latest state on disk, so that the app opens with no signal. Writes never pile up. */
function stateKeeper(account: string): () => void {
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
export function follow(account: string, { caller, outbox }: Line): () => void {
  const keepState = stateKeeper(account);
  // A change carries no time, and this device's clock may have jumped, so it is dated from the last frame that did.
  let lead = 0;
  const feed = new Feed({
    open: () => new WebSocket(`${location.origin.replace(/^http/, "ws")}/api/v1/ws`),
    token: (rejected) => caller.token(rejected),
    clock: systemClock,
    random: Math.random,
    lost: () => {
      connected.value = false;
    },
    frame(frame) {
      const told = serverTimeIn(frame);
      const doubtful = Math.abs(told - clock.now()) > CLOCK_DOUBT_MS;
      // A frame may have been held up for any time, so only a post, with its known round trip, sets the clock.
      if (doubtful || frame.type === "snapshot") void outbox.send();
      if (told) lead = told - systemClock.steady();
      batch(() => {
        serverState.value = nextState(frame, serverState.peek());
        heardAt.value = told || Math.round(lead + systemClock.steady());
        connected.value = true;
        tick();
      });
      keepState();
    },
  });
  addEventListener("offline", () => feed.retry());
  return () => {
    tick();
    feed.wake();
    void outbox.send();
  };
}
