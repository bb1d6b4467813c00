import type { Delivery, SavedRecord } from "../rules/saved";
import { seal, unsealAll } from "./cipher";
import { type RecordRow, readOne } from "./database";
import type { OutboxStore } from "./outbox";
import { changeRows, readRows } from "./rows";

type SealedPart = Pick<SavedRecord, "record" | "before">;

const byId = (a: RecordRow, b: RecordRow) => (a.id < b.id ? -1 : 1);

/** One account's records in IndexedDB. */
class RecordStore implements OutboxStore {
  /** A saved record never changes, so each is decrypted once. Undefined for one that cannot be. */
  private readonly opened = new Map<string, SealedPart | undefined>();
  private last: { rows: RecordRow[]; saved: SavedRecord[] } = { rows: [], saved: [] };
  /** The newest id, as last seen. It saves a read at each tap, and each append checks it against the disk. */
  private lastId?: string;
  /** Records that this window has stored and has not yet read back. */
  private readonly unconfirmed = new Map<string, SavedRecord>();
  private appending: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly account: string,
    private readonly damaged?: (ids: string[]) => void,
  ) {}

  async all(): Promise<SavedRecord[]> {
    const earlier = this.last;
    const justStored = [...this.unconfirmed.values()];
    const rows = await readRows(this.account);
    if (rows === earlier.rows) return earlier.saved;
    const ids = new Set(rows.map(({ id }) => id));
    const gone = [...earlier.saved, ...justStored].filter(({ record }) => !ids.has(record.id));
    // The app never erases a waiting record, so the database was deleted under it. This window has the only copy.
    const lost = gone.filter(({ waiting }) => waiting);
    if (lost.length > 0)
      return this.putBack([...new Map(lost.map((each) => [each.record.id, each])).values()]).then(() => this.all());
    for (const { record } of justStored) this.unconfirmed.delete(record.id);
    for (const { record } of gone) this.opened.delete(record.id);
    this.last = { rows, saved: await this.open(rows) };
    return this.last.saved;
  }

  cursor(): Promise<string | undefined> {
    return readOne("cursors", this.account);
  }

  append(make: (lastId: string | undefined) => SavedRecord[]): Promise<SavedRecord[]> {
    const attempt = async (): Promise<SavedRecord[]> => {
      const records = make(this.lastId);
      return (await this.addIfNewest(records)) ? records : attempt();
    };
    // Appends run one at a time, so that ids follow the order of the taps.
    const appended = this.appending.then(attempt, attempt);
    this.appending = appended;
    return appended;
  }

  revise(change: (id: string, delivery: Delivery) => Delivery | null, cursor?: string): Promise<void> {
    const revised = (row: RecordRow) => {
      const delivery = change(row.id, row.delivery);
      if (delivery === row.delivery) return row;
      return delivery ? { ...row, delivery } : [];
    };
    return changeRows(this.account, ({ rows }) => ({ rows: rows.flatMap(revised), cursor }));
  }

  private async addIfNewest(records: SavedRecord[]): Promise<boolean> {
    const added = await this.sealed(records);
    const first = added[0]?.id;
    let stored = true;
    await changeRows(this.account, ({ rows, lastId = "" }) => {
      const newest = first === undefined || first > lastId;
      // A write that was reported as failed is made again, and may find that it had succeeded.
      stored = newest || rows.some(({ id }) => id === first);
      this.lastId = (newest && added.at(-1)?.id) || lastId;
      return { rows: newest ? [...rows, ...added].sort(byId) : rows };
    });
    if (stored) for (const { record, before } of records) this.opened.set(record.id, { record, before });
    if (stored) for (const each of records) this.unconfirmed.set(each.record.id, each);
    return stored;
  }

  private async putBack(records: SavedRecord[]): Promise<void> {
    const added = await this.sealed(records);
    const ids = new Set(added.map(({ id }) => id));
    await changeRows(this.account, ({ rows }) => ({
      rows: [...rows.filter(({ id }) => !ids.has(id)), ...added].sort(byId),
    }));
  }

  private sealed(records: SavedRecord[]): Promise<RecordRow[]> {
    return Promise.all(
      records.map(async ({ record, before, ...delivery }) => {
        return { id: record.id, account: this.account, delivery, sealed: await seal({ record, before }) };
      }),
    );
  }

  private async open(rows: RecordRow[]): Promise<SavedRecord[]> {
    const closed = rows.filter(({ id }) => !this.opened.has(id));
    const parts = await unsealAll<SealedPart>(closed.map(({ sealed }) => sealed));
    for (const [n, { id }] of closed.entries()) this.opened.set(id, parts[n]);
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
