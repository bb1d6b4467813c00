import type { WireRecord } from "../wire/records";
import { batches, checkedReply } from "./batches";
import { backoff, instant, type ServerClock } from "./clock";
import { ApiError, json } from "./http";
import { nextId } from "./ids";
import { afterReply, type Before, type Entry, type Kept, type OutboxStore } from "./kept";
import type { Lock } from "./tokens";

export interface OutboxParts {
  store: OutboxStore;
  /** Posts a body to /sync as this account, and throws an ApiError unless the answer is a 2xx. */
  post(body: unknown): Promise<Response>;
  clock: ServerClock;
  lock: Lock;
  random(): number;
  /** Called after each change to the store. */
  changed(): Promise<void> | void;
}

/** Statuses that one record might provoke, as opposed to those that say "not now" to everyone. */
const blamesContent = (error: unknown): error is ApiError =>
  error instanceof ApiError && [400, 403, 413, 422, 500].includes(error.status);

/** Saves one account's records, and offers each to the server until it has a receipt. */
export class Outbox {
  private running?: Promise<void>;
  private again = false;
  private stopped = false;
  private failures = 0;
  private cancelRetry = () => {};

  constructor(private readonly parts: OutboxParts) {}

  /** Resolves once all the entries are on disk, and rejects if none is. */
  async save(entries: Entry[], before?: (record: WireRecord) => Before[]): Promise<WireRecord[]> {
    const { store, clock, lock, random, changed } = this.parts;
    const now = clock.now();
    const device_at = instant(clock.device.wall());
    const records = await lock("save", async () => {
      let id = await store.lastId();
      const made = entries.map((entry): WireRecord => {
        id = nextId(id, now, random);
        return { ...structuredClone(entry), id, at: entry.at ?? instant(now), device_at };
      });
      await store.add(made.map((record) => ({ record, waiting: true, before: before?.(record) })));
      return made;
    });
    await changed();
    void this.send();
    return records;
  }

  /** Posts now, even with nothing waiting. Never rejects: a failure sets a timer for the next try. */
  send(): Promise<void> {
    this.again = true;
    this.running ??= this.run().finally(() => {
      this.running = undefined;
      if (this.again && !this.stopped) void this.send();
    });
    return this.running;
  }

  stop(): void {
    this.stopped = true;
    this.cancelRetry();
  }

  private async run(): Promise<void> {
    const { clock, lock, random } = this.parts;
    let done = true;
    this.cancelRetry();
    while (this.again && !this.stopped) {
      this.again = false;
      done = await lock("send", () => this.drain()).catch(() => false);
    }
    if (done) this.failures = 0;
    else if (!this.stopped) this.cancelRetry = clock.device.after(backoff(this.failures++, random), () => this.send());
  }

  private async waiting(): Promise<Kept[]> {
    return (await this.parts.store.all()).filter((kept) => kept.waiting);
  }

  /** Records that were turned away before go last, and alone. */
  private async drain(): Promise<boolean> {
    const waiting = await this.waiting();
    const offer = (kept: Kept): WireRecord => ({ ...kept.record, receipt: kept.first_receipt });
    const fresh = batches(waiting.filter((kept) => !kept.stuck).map(offer));
    const stuck = waiting.filter((kept) => kept.stuck).map((kept) => [offer(kept)]);
    for (const batch of [...(fresh.length ? fresh : [[]]), ...stuck]) await this.deliver(batch);
    return (await this.waiting()).length === 0;
  }

  /** Halves a batch that the server turns away, so that no record holds up another. */
  private async deliver(batch: WireRecord[]): Promise<void> {
    try {
      await this.post(batch);
    } catch (error) {
      if (!blamesContent(error) || batch.length === 0) throw error;
      // If an empty request fails too, the fault is not in the records.
      await this.post([]);
      if (batch.length === 1) return this.markStuck(batch[0]?.id, error.message);
      await this.deliver(batch.slice(0, batch.length >> 1));
      await this.deliver(batch.slice(batch.length >> 1));
    }
  }

  private async post(records: WireRecord[]): Promise<void> {
    const { store, post, clock, changed } = this.parts;
    const cursor = await store.cursor();
    const sent = clock.device.steady();
    const reply = checkedReply(await json(await post({ cursor, records })), records);
    clock.measure(Date.parse(reply.server_time), clock.device.steady() - sent);
    await store.revise((id, delivery) => afterReply(reply, id, delivery), reply.cursor);
    if (reply.resend && reply.cursor !== cursor) this.again = true;
    await changed();
  }

  private async markStuck(record: string | undefined, stuck: string): Promise<void> {
    await this.parts.store.revise((id, delivery) => (id === record ? { ...delivery, stuck } : delivery));
    await this.parts.changed();
  }
}
