import { tokenStore } from "../store/accounts";
import { recordStore } from "../store/records";
import { type Fetch, json, request } from "../sync/http";
import { secureRandom } from "../sync/ids";
import type { OutboxStore } from "../sync/kept";
import { Outbox } from "../sync/outbox";
import { Caller, type Lock } from "../sync/tokens";
import { clock } from "./time";
import { deviceLock, quickLock } from "./turns";

export { deviceLock };

/** One account's way to the server. */
export interface Line {
  caller: Caller;
  store: OutboxStore;
  outbox: Outbox;
}

interface Watchers {
  /** Told which unsent records cannot be read. */
  damaged?(ids: string[]): void;
  drained?(): void;
}

const browserFetch: Fetch = (path, init) => fetch(path, init);

export function openLine(account: string, changed: () => Promise<void>, { damaged, drained }: Watchers = {}): Line {
  // Ids rise across the whole device, so saving takes one lock for all accounts.
  const lock: Lock = (name, task) => (name === "save" ? quickLock(name, task) : deviceLock(`${name}:${account}`, task));
  const caller = new Caller({ store: tokenStore(account, changed), fetch: browserFetch, lock, wall: Date.now });
  const store = recordStore(account, damaged);
  const post = (body: unknown) => caller.call("/sync", body);
  return { caller, store, outbox: new Outbox({ store, post, clock, lock, changed, drained, random: secureRandom }) };
}

/** Calls a route that needs no sign-in. */
export async function callOpen<T>(path: string, body?: unknown): Promise<T> {
  return json<T>(await request(browserFetch, path, body));
}
