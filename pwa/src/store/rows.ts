import { v4 } from "uuid";
import { type RecordRow, read, type Transaction, write } from "./database";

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
  const copy = await read<Stores, Copy>([...STORES], (tx) => current(tx, account));
  copies.set(account, copy);
  return copy.rows;
}

/** `lastId` is the newest id that any account on this device has stored. */
type Change = (stored: { rows: RecordRow[]; lastId?: string }) => { rows: RecordRow[]; cursor?: string };

/** The rows that are new or changed, and those that are gone. Rows that stay in place at the start are passed over. */
function difference(before: RecordRow[], after: RecordRow[]): { stored: RecordRow[]; erased: RecordRow[] } {
  const moved = before.findIndex((row, n) => row !== after[n]);
  const [was, now] = [before, after].map((rows) => rows.slice(moved < 0 ? before.length : moved)) as [
    RecordRow[],
    RecordRow[],
  ];
  const [old, ids] = [new Set(was), new Set(now.map(({ id }) => id))];
  return { stored: now.filter((row) => !old.has(row)), erased: was.filter(({ id }) => !ids.has(id)) };
}

/** In one transaction, stores the rows that `change` gives anew and erases those that it leaves out. */
export async function changeRows(account: string, change: Change): Promise<void> {
  const copy = await write<Stores, Copy>([...STORES], async (tx) => {
    const [records, device] = [tx.objectStore("records"), tx.objectStore("device")];
    const [before, lastId = ""] = await Promise.all([
      current(tx, account),
      device.get("last_id") as Promise<string | undefined>,
    ]);
    const { rows, cursor } = change({ rows: before.rows, lastId });
    const { stored, erased } = difference(before.rows, rows);
    const revision = before.revision && stored.length + erased.length === 0 ? before.revision : v4();
    const newest = stored.at(-1)?.id ?? "";
    // Each is a function of its own, so that one that throws leaves no other's failure unhandled.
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
  copies.set(account, copy);
}
