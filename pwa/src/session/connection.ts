import { tokenStore } from "../store/accounts";
import type { OutboxStore } from "../store/outbox";
import { recordStore } from "../store/records";
import { type Fetch, json, request } from "../sync/http";
import { secureRandom } from "../sync/ids";
import { Outbox, type OutboxParts } from "../sync/outbox";
import { Caller, type Lock } from "../sync/tokens";
import { deviceLock } from "./locks";
import { clock } from "./time";

/** One account's way to the server. */
export interface Line {
  caller: Caller;
  store: OutboxStore;
  outbox: Outbox;
}

interface Watchers extends Pick<OutboxParts, "saved" | "drained"> {
  /** Told which unsent records cannot be read. */
  damaged?(ids: string[]): void;
}

const browserFetch: Fetch = (path, init) => fetch(path, init);

export function openLine(account: string, changed: () => Promise<void>, { damaged, ...told }: Watchers = {}): Line {
  const lock: Lock = (name, task) => deviceLock(`${name}:${account}`, task);
  const caller = new Caller({ store: tokenStore(account, changed), fetch: browserFetch, lock, wall: Date.now });
  const store = recordStore(account, damaged);
  const post = (body: unknown) => caller.call("/sync", body);
  return { caller, store, outbox: new Outbox({ store, post, clock, lock, changed, ...told, random: secureRandom }) };
}

/** Calls a route that needs no sign-in. */
export async function callOpen<T>(path: string, body?: unknown): Promise<T> {
  return json<T>(await request(browserFetch, path, body));
}
