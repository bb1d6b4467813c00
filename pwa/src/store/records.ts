import type { Delivery, Kept, OutboxStore } from "../sync/kept";
import { seal, unsealAll } from "./cipher";
import { type RecordRow, readSetting, withDatabase } from "./database";
import { changeRows, readRows } from "./rows";

type Frozen = Pick<Kept, "record" | "before">;

/** One account's records in IndexedDB. */
class RecordStore implements OutboxStore {
  /** A saved record never changes, so each is decrypted once. Undefined for one that cannot be. */
  private readonly opened = new Map<string, Frozen | undefined>();
  private last: { rows: RecordRow[]; kept: Kept[] } = { rows: [], kept: [] };

  constructor(
    private readonly account: string,
    private readonly damaged?: (ids: string[]) => void,
  ) {}

  async all(): Promise<Kept[]> {
    const earlier = this.last;
    const rows = await readRows(this.account);
    if (rows === earlier.rows) return earlier.kept;
    const ids = new Set(rows.map(({ id }) => id));
    const gone = earlier.kept.filter(({ record }) => !ids.has(record.id));
    // The app never erases a waiting record, so the database was deleted under it. This window has the only copy.
    const lost = gone.filter(({ waiting }) => waiting);
    if (lost.length > 0) return this.add(lost).then(() => this.all());
    for (const { record } of gone) this.opened.delete(record.id);
    this.last = { rows, kept: await this.open(rows) };
    return this.last.kept;
  }

  lastId(): Promise<string | undefined> {
    return readSetting("last_id");
  }

  cursor(): Promise<string | undefined> {
    return withDatabase((db) => db.get("cursors", this.account));
  }

  async add(records: Kept[]): Promise<void> {
    const added = await Promise.all(
      records.map(async ({ record, before, ...delivery }) => {
        return { id: record.id, account: this.account, delivery, sealed: await seal({ record, before }) };
      }),
    );
    const ids = new Set(added.map(({ id }) => id));
    const withAdded = (rows: RecordRow[]) =>
      [...rows.filter(({ id }) => !ids.has(id)), ...added].sort((a, b) => (a.id < b.id ? -1 : 1));
    await changeRows(this.account, withAdded, async (tx) => {
      const newest = [...ids, String((await tx.objectStore("device").get("last_id")) ?? "")].sort().at(-1);
      await tx.objectStore("device").put(newest, "last_id");
    });
    for (const { record, before } of records) this.opened.set(record.id, { record, before });
  }

  revise(change: (id: string, delivery: Delivery) => Delivery | null, cursor?: string): Promise<void> {
    const revised = (row: RecordRow) => {
      const delivery = change(row.id, row.delivery);
      return delivery === row.delivery ? row : delivery ? { ...row, delivery } : [];
    };
    return changeRows(
      this.account,
      (rows) => rows.flatMap(revised),
      (tx) => cursor !== undefined && tx.objectStore("cursors").put(cursor, this.account),
    );
  }

  private async open(rows: RecordRow[]): Promise<Kept[]> {
    const closed = rows.filter(({ id }) => !this.opened.has(id));
    const frozen = await unsealAll<Frozen>(closed.map(({ sealed }) => sealed));
    for (const [n, { id }] of closed.entries()) this.opened.set(id, frozen[n]);
    const unread = rows.filter(({ id, delivery }) => !this.opened.get(id) && !delivery.receipt && !delivery.told);
    this.damaged?.(unread.map(({ id }) => id));
    return rows.flatMap(({ id, delivery }) => {
      const content = this.opened.get(id);
      return content ? { ...content, ...delivery } : [];
    });
  }
}

/** `damaged` is told which unsent records cannot be read. They stay on disk, and the rest are sent. */
export const recordStore = (account: string, damaged?: (ids: string[]) => void): OutboxStore =>
  new RecordStore(account, damaged);
