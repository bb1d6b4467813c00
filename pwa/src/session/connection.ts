import { tokenStore } from "../store/accounts";
import type { OutboxStore } from "../store/outbox";
import { recordStore } from "../store/records";
import { type Fetch, json, request } from "../sync/http";
import { secureRandom } from "../sync/ids";
import { Outbox, type OutboxParts } from "../sync/outbox";
import { ApiClient, type Lock } from "../sync/tokens";
import { deviceLock } from "./locks";
import { clock } from "./time";

/** One account's API client, stored records and outbox. */
export interface Connection {
  client: ApiClient;
  store: OutboxStore;
  outbox: Outbox;
}

interface Listeners extends Pick<OutboxParts, "saved" | "drained"> {
  /** Told which unsent records cannot be read. */
  damaged?(ids: string[]): void;
}

const browserFetch: Fetch = (path, init) => fetch(path, init);

export function openConnection(
  account: string,
  changed: () => Promise<void>,
  { damaged, ...listeners }: Listeners = {},
): Connection {
  const lock: Lock = (name, task) => deviceLock(`${name}:${account}`, task);
  const client = new ApiClient({ store: tokenStore(account, changed), fetch: browserFetch, lock, wall: Date.now });
  const store = recordStore(account, damaged);
  const post = (body: unknown) => client.call("/sync", body);
  return {
    client,
    store,
    outbox: new Outbox({ store, post, clock, lock, changed, ...listeners, random: secureRandom }),
  };
}

/** Calls a route that needs no sign-in. */
export async function callPublic<T>(path: string, body?: unknown): Promise<T> {
  return json<T>(await request(browserFetch, path, body));
}
