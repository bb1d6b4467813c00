import { type DBSchema, type IDBPDatabase, type IDBPTransaction, openDB, type StoreNames } from "idb";
import type { Delivery } from "../rules/saved";
import type { Account } from "../wire/replies";
import type { State } from "../wire/state";
import type { TokenPair } from "./tokens";

/** JSON under the device's key. A page served over plain HTTP has no ciphers, and says so on screen. */
export type Sealed = { iv: Uint8Array<ArrayBuffer>; bytes: ArrayBuffer } | { plain: string };

export interface StoredAccount {
  account: Account;
  tokens?: TokenPair;
  handoff_key?: Sealed;
  /** Hidden from the screen, and kept only to send what is left. */
  signed_out: boolean;
  used_at: number;
}

export interface RecordRow {
  id: string;
  account: string;
  delivery: Delivery;
  sealed: Sealed;
}

export interface TextVersion {
  written_at: number;
  sealed: Sealed;
}

export interface TextRow extends TextVersion {
  account: string;
  name: string;
  /** What other windows wrote under this name, and this row's writer never saw. Newest first. */
  rivals?: TextVersion[];
}

/** Every later version must open what an earlier one stored: tests/stored.spec.ts holds it to that. */
interface Schema extends DBSchema {
  device: {
    key: "key" | "offset" | "last_id" | "heard_at" | "erasure" | "agreed" | `revision:${string}` | `pin:${string}`;
    value: unknown;
  };
  accounts: { key: string; value: StoredAccount };
  cursors: { key: string; value: string };
  /** The first release left the state unsealed. */
  states: { key: string; value: { heard_at: number } & ({ sealed: Sealed } | { state: State }) };
  records: { key: string; value: RecordRow; indexes: { account: string } };
  texts: { key: [string, string]; value: TextRow; indexes: { account: string } };
}

export type Database = IDBPDatabase<Schema>;
type Store = StoreNames<Schema>;
export type Transaction<Names extends Store[], Mode extends IDBTransactionMode> = IDBPTransaction<Schema, Names, Mode>;

let connection: Promise<Database> | undefined;
let knownKey: CryptoKey | undefined;

/**
 * If the database is deleted under the app, the new one starts with this key. A record that was being sealed at that
 * moment is stored in the new one, and could not otherwise be read again.
 */
export function rememberKey(key: CryptoKey): void {
  knownKey = key;
}

function open(): Promise<Database> {
  const forget = () => {
    if (connection === opening) connection = undefined;
  };
  const opening = openDB<Schema>("surgeline", 1, {
    upgrade(db, _old, _new, tx) {
      for (const name of ["device", "accounts", "cursors", "states"] as const) db.createObjectStore(name);
      db.createObjectStore("records", { keyPath: "id" }).createIndex("account", "account");
      db.createObjectStore("texts", { keyPath: ["account", "name"] }).createIndex("account", "account");
      // If this transaction fails, so does the opening, which reports it.
      Promise.all([knownKey && tx.objectStore("device").put(knownKey, "key"), tx.done]).catch(() => {});
    },
    blocking(_old, _new, event) {
      (event.target as IDBDatabase).close();
      forget();
    },
    terminated: forget,
  });
  return opening;
}

/** While the browser deletes the database, it also closes the connections that are opened meanwhile. */
const TRIES_WHILE_CLOSING = 4;

const wasClosed = (error: unknown) =>
  error instanceof DOMException && ["AbortError", "InvalidStateError", "UnknownError"].includes(error.name);

/** iOS closes the connection in the background, so a failed task runs again on a new one. It must be repeatable. */
export async function withDatabase<T>(task: (db: Database) => Promise<T>): Promise<T> {
  for (let tries = 1; ; tries++) {
    connection ??= open();
    const used = connection;
    try {
      return await task(await used);
    } catch (error) {
      if (tries >= (wasClosed(error) ? TRIES_WHILE_CLOSING : 2)) throw error;
      if (connection === used) connection = undefined;
      used.then((db) => db.close()).catch(() => {});
    }
  }
}

/** One transaction that only reads. */
export function read<Names extends Store[], T>(
  stores: [...Names],
  task: (tx: Transaction<Names, "readonly">) => Promise<T>,
): Promise<T> {
  return withDatabase((db) => {
    const tx = db.transaction(stores as Names, "readonly");
    tx.done.catch(() => {}); // The task's own request fails too, and that is the failure to act on.
    return task(tx);
  });
}

/** One value, by its key. */
export const readOne = <Name extends Store>(store: Name, key: Schema[Name]["key"]) =>
  read([store], (tx) => tx.objectStore(store).get(key));

/** One transaction, all or nothing, that is on disk when this resolves. */
export function write<Names extends Store[], T>(
  stores: [...Names],
  task: (tx: Transaction<Names, "readwrite">) => Promise<T>,
): Promise<T> {
  return withDatabase(async (db) => {
    const tx = db.transaction(stores as Names, "readwrite", { durability: "strict" });
    const attempt = task(tx).catch((error) => {
      if (!tx.error) tx.abort();
      throw error;
    });
    // A transaction that runs out of space fails its requests with a bare AbortError, and keeps the cause to itself.
    const [result] = await Promise.all([attempt, tx.done]).catch((error) => Promise.reject(tx.error ?? error));
    return result;
  });
}

type Setting = Schema["device"]["key"];

export const readSetting = <T>(name: Setting) => readOne("device", name) as Promise<T | undefined>;

export async function writeSetting(name: Setting, value: unknown): Promise<void> {
  await write(["device"], (tx) => tx.objectStore("device").put(value, name));
}

export const outOfSpace = (error: unknown): boolean =>
  error instanceof DOMException && error.name === "QuotaExceededError";

/** For housekeeping, which a full device can do without. */
export function reportUnlessFull(error: unknown): void {
  if (!outOfSpace(error)) reportError(error);
}
