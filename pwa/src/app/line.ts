import { tokenStore } from "../store/accounts";
import { recordStore } from "../store/records";
import { type Fetch, json, request } from "../sync/http";
import { secureRandom } from "../sync/ids";
import type { OutboxStore } from "../sync/kept";
import { Outbox } from "../sync/outbox";
import { Caller, type Lock } from "../sync/tokens";
import { clock } from "./time";

/** One account's way to the server. */
export interface Line {
  caller: Caller;
  store: OutboxStore;
  outbox: Outbox;
}

const browserFetch: Fetch = (path, init) => fetch(path, init);

const turns = new Map<string, Promise<unknown>>();

/** Plain HTTP has no Web Locks; there the lock holds within this window only. */
export const deviceLock: Lock = async (name, task) => {
  if (navigator.locks) return navigator.locks.request(name, task);
  const turn = (turns.get(name) ?? Promise.resolve()).then(task, task);
  turns.set(name, turn);
  return turn;
};

export function openLine(account: string, changed: () => Promise<void>): Line {
  // Ids rise across the whole device, so saving takes one lock for all accounts.
  const lock: Lock = (name, task) => deviceLock(name === "save" ? name : `${name}:${account}`, task);
  const caller = new Caller({ store: tokenStore(account, changed), fetch: browserFetch, lock, wall: Date.now });
  const store = recordStore(account);
  const post = (body: unknown) => caller.call("/sync", body);
  return { caller, store, outbox: new Outbox({ store, post, clock, lock, changed, random: secureRandom }) };
}

/** Calls a route that needs no sign-in. */
export async function callOpen<T>(path: string, body?: unknown): Promise<T> {
  return json<T>(await request(browserFetch, path, body));
}
