import { v4 } from "uuid";
import { type RecordRow, read, type Transaction, write } from "./database";

const STORES = ["records", "device", "cursors"] as const;
type Stores = [...typeof STORES];

interface CachedRows {
  revision?: unknown;
  /** In the order of their ids. */
  rows: RecordRow[];
}

const cache = new Map<string, CachedRows>();

/**
 * An account's rows, from this window's cache if it is current, since reading three days of rows is too slow for a tap.
 * Every change stores a new random revision, and the cache is current while its revision is the one on disk.
 */
async function current(tx: Transaction<Stores, IDBTransactionMode>, account: string): Promise<CachedRows> {
  const revision = await tx.objectStore("device").get(`revision:${account}`);
  const cached = cache.get(account);
  if (revision && cached?.revision === revision) return cached;
  return { revision, rows: await tx.objectStore("records").index("account").getAll(account) };
}

export async function readRows(account: string): Promise<RecordRow[]> {
  const cached = await read<Stores, CachedRows>([...STORES], (tx) => current(tx, account));
  cache.set(account, cached);
  return cached.rows;
}

/** `lastId` is the newest id that any account on this device has stored. */
type Change = (stored: { rows: RecordRow[]; lastId?: string }) => { rows: RecordRow[]; cursor?: string };

/** The rows that are new or changed, and those that are gone. Rows that stay in place at the start are passed over. */
function difference(before: RecordRow[], after: RecordRow[]): { stored: RecordRow[]; erased: RecordRow[] } {
  const moved = before.findIndex((row, n) => row !== after[n]);
  const from = moved < 0 ? before.length : moved;
  const was = before.slice(from);
  const now = after.slice(from);
  const old = new Set(was);
  const ids = new Set(now.map(({ id }) => id));
  return { stored: now.filter((row) => !old.has(row)), erased: was.filter(({ id }) => !ids.has(id)) };
}

/** In one transaction, stores the rows that `change` gives anew and erases those that it leaves out. */
export async function changeRows(account: string, change: Change): Promise<void> {
  const cached = await write<Stores, CachedRows>([...STORES], async (tx) => {
    const records = tx.objectStore("records");
    const device = tx.objectStore("device");
    const [before, lastId = ""] = await Promise.all([
      current(tx, account),
      device.get("last_id") as Promise<string | undefined>,
    ]);
    const { rows, cursor } = change({ rows: before.rows, lastId });
    const { stored, erased } = difference(before.rows, rows);
    const revision = before.revision && stored.length + erased.length === 0 ? before.revision : v4();
    const newest = stored.at(-1)?.id ?? "";
    // Each request is started in its own async call, so that one that throws leaves no other's rejection unhandled.
    const steps = [
      ...stored.map((row) => () => records.put(row)),
      ...erased.map((row) => () => records.delete(row.id)),
      () => revision !== before.revision && device.put(revision, `revision:${account}`),
      () => newest > lastId && device.put(newest, "last_id"),
      () => cursor !== undefined && tx.objectStore("cursors").put(cursor, account),
    ];
    await Promise.all(steps.map(async (step) => step()));
    return { revision, rows };
  });
  cache.set(account, cached);
}
