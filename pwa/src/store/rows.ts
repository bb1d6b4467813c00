import { v4 } from "uuid";
import { type RecordRow, type Transaction, withDatabase, write } from "./database";

const STORES = ["records", "device", "cursors"] as const;
type Stores = [...typeof STORES];

interface Copy {
  revision?: unknown;
  /** In the order of their ids. */
  rows: RecordRow[];
}

const copies = new Map<string, Copy>();

/**
 * Reading three days' rows takes longer than a tap may, so each window keeps a copy. Every change stores a new random
 * revision with it, and a copy is used only while that is the one on disk.
 */
async function current(tx: Transaction<Stores, IDBTransactionMode>, account: string): Promise<Copy> {
  const revision = await tx.objectStore("device").get(`revision:${account}`);
  const copy = copies.get(account);
  if (revision && copy?.revision === revision) return copy;
  return { revision, rows: await tx.objectStore("records").index("account").getAll(account) };
}

export async function readRows(account: string): Promise<RecordRow[]> {
  const copy = await withDatabase((db) => current(db.transaction<Stores, "readonly">([...STORES]), account));
  copies.set(account, copy);
  return copy.rows;
}

/** In one transaction, stores the rows that `change` gives anew and erases those that it leaves out. */
export async function changeRows(
  account: string,
  change: (rows: RecordRow[]) => RecordRow[],
  also: (tx: Transaction<Stores, "readwrite">) => Promise<unknown> | false,
): Promise<void> {
  const copy = await write<Stores, Copy>([...STORES], async (tx) => {
    const before = await current(tx, account);
    const rows = change(before.rows);
    const [records, old, ids] = [tx.objectStore("records"), new Set(before.rows), new Set(rows.map(({ id }) => id))];
    const stored = rows.filter((row) => !old.has(row));
    const erased = before.rows.filter(({ id }) => !ids.has(id));
    const revision = before.revision && stored.length + erased.length === 0 ? before.revision : v4();
    // Each is a function of its own, so that one that throws leaves no other's failure unhandled.
    const steps = [
      ...stored.map((row) => () => records.put(row)),
      ...erased.map((row) => () => records.delete(row.id)),
      () => revision !== before.revision && tx.objectStore("device").put(revision, `revision:${account}`),
      () => also(tx),
    ];
    await Promise.all(steps.map(async (step) => step()));
    return { revision, rows };
  });
  copies.set(account, copy);
}
