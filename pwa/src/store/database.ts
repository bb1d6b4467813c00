import { type DBSchema, type IDBPDatabase, type IDBPTransaction, openDB, type StoreNames } from "idb";
import type { Delivery } from "../sync/kept";
import type { TokenPair } from "../sync/tokens";
import type { Account } from "../wire/replies";
import type { State } from "../wire/state";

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

interface Schema extends DBSchema {
  device: { key: "key" | "offset" | "last_id"; value: CryptoKey | number | string };
  accounts: { key: string; value: StoredAccount };
  cursors: { key: string; value: string };
  states: { key: string; value: { state: State; heard_at: number } };
  records: {
    key: string;
    value: { id: string; account: string; delivery: Delivery; sealed: Sealed };
    indexes: { account: string };
  };
  texts: {
    key: [string, string];
    value: { account: string; name: string; written_at: number; sealed: Sealed };
    indexes: { account: string };
  };
}

type Database = IDBPDatabase<Schema>;
type Store = StoreNames<Schema>;

let connection: Promise<Database> | undefined;

function open(): Promise<Database> {
  return openDB<Schema>("surgeline", 1, {
    upgrade(db) {
      for (const name of ["device", "accounts", "cursors", "states"] as const) db.createObjectStore(name);
      db.createObjectStore("records", { keyPath: "id" }).createIndex("account", "account");
      db.createObjectStore("texts", { keyPath: ["account", "name"] }).createIndex("account", "account");
    },
    blocking: (_old, _new, event) => (event.target as IDBDatabase).close(),
  });
}

/** iOS closes the connection in the background, so a failed task runs once more on a new one. It must be repeatable. */
export async function withDatabase<T>(task: (db: Database) => Promise<T>): Promise<T> {
  connection ??= open();
  const used = connection;
  try {
    return await task(await used);
  } catch {
    if (connection === used) connection = open();
    used.then((db) => db.close()).catch(() => {});
    return task(await connection);
  }
}

/** One transaction, all or nothing, that is on disk when this resolves. */
export function write<Names extends Store[], T>(
  stores: [...Names],
  task: (tx: IDBPTransaction<Schema, Names, "readwrite">) => Promise<T>,
): Promise<T> {
  return withDatabase(async (db) => {
    const tx = db.transaction(stores as Names, "readwrite", { durability: "strict" });
    const attempt = task(tx).catch((error) => {
      if (!tx.error) tx.abort();
      throw error;
    });
    return (await Promise.all([attempt, tx.done]))[0];
  });
}
