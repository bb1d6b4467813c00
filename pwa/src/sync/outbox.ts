import type { Before, SavedRecord } from "../rules/saved";
import type { OutboxStore } from "../store/outbox";
import type { WireRecord } from "../wire/records";
import { batches, checkedReply } from "./batches";
import { backoff, instant, type ServerClock } from "./clock";
import type { Entry } from "./entry";
import { ApiError, json } from "./http";
import { nextId } from "./ids";
import { afterReply } from "./receipts";
import { mayBeCausedByContent, StuckDetector } from "./stuck";
import type { Lock } from "./tokens";

export interface OutboxParts {
  store: OutboxStore;
  /** Posts a body to /sync as this account, and throws an ApiError unless the answer is a 2xx. */
  post(body: unknown): Promise<Response>;
  clock: ServerClock;
  lock: Lock;
  random(): number;
  /** Called as soon as new records are on disk. Sending waits for it, so as not to hold up the screen. */
  saved?(added: SavedRecord[]): Promise<void>;
  /** Called after each other change to the store. */
  changed(): Promise<void> | void;
  /** Called when the server has answered and nothing waits. */
  drained?(): void;
}

/** A Retry-After is obeyed up to this, so that a proxy that asks for a day cannot hold a patient's record back. */
const LONGEST_WAIT_MS = 60_000;

const toSend = (each: SavedRecord): WireRecord => ({ ...each.record, receipt: each.first_receipt });

/** Saves one account's records, and offers each to the server until it has a receipt. */
export class Outbox {
  private running?: Promise<void>;
  private again = false;
  private failures = 0;
  private cancelRetry = () => {};
  private readonly stuckDetector = new StuckDetector();

  constructor(private readonly parts: OutboxParts) {}

  /** Resolves once all the entries are on disk, and rejects if none is. */
  async save(entries: Entry[], changesBy?: (records: WireRecord[]) => Before[][]): Promise<WireRecord[]> {
    const { store, clock, random, saved } = this.parts;
    const now = clock.now();
    const device_at = instant(clock.device.wall());
    const added = await store.append((id) => {
      const records = entries.map((entry): WireRecord => {
        id = nextId(id, now, random);
        return { ...structuredClone(entry), id, at: entry.at ?? instant(now), device_at };
      });
      const changes = changesBy?.(records);
      return records.map((record, n) => ({ record, waiting: true, before: changes?.[n] }));
    });
    void Promise.resolve(saved?.(added)).finally(() => this.send());
    return added.map(({ record }) => record);
  }

  /** Posts now, even with nothing waiting. Never rejects: a failure sets a timer for the next try. */
  send(): Promise<void> {
    this.again = true;
    this.running ??= this.run().finally(() => {
      this.running = undefined;
      if (this.again) void this.send();
    });
    return this.running;
  }

  private async run(): Promise<void> {
    let outcome: unknown = true;
    this.cancelRetry();
    while (this.again) {
      this.again = false;
      outcome = await this.parts.lock("send", () => this.drain()).catch((error) => error);
    }
    if (outcome !== true) return this.retryLater(outcome instanceof ApiError ? outcome.retryAfter : 0);
    this.failures = 0;
    this.parts.drained?.();
  }

  private retryLater(asked: number): void {
    const wait = Math.min(asked, LONGEST_WAIT_MS) + backoff(this.failures++, this.parts.random);
    this.cancelRetry = this.parts.clock.device.after(wait, () => this.send());
  }

  private async waiting(): Promise<SavedRecord[]> {
    return (await this.parts.store.all()).filter((each) => each.waiting);
  }

  /** Sends all that waits, and says whether the outbox is now empty. Stuck records go last, one to a request. */
  private async drain(): Promise<boolean> {
    const waiting = await this.waiting();
    if (waiting.length === 0) await this.probe();
    for (const batch of batches(waiting.filter((each) => !each.stuck).map(toSend))) await this.deliver(batch);
    for (const each of waiting.filter((each) => each.stuck)) await this.retryStuck(toSend(each));
    return (await this.waiting()).length === 0;
  }

  /** Halves a batch that does not get through, so that no record holds up another. */
  private async deliver(batch: WireRecord[]): Promise<void> {
    const error = await this.attempt(batch);
    if (!error) return;
    const [first, second] = batch;
    if (second) {
      await this.deliver(batch.slice(0, batch.length >> 1));
      return this.deliver(batch.slice(batch.length >> 1));
    }
    if (!first || !this.stuckDetector.isStuck(first.id, error)) throw error;
    // Setting a record aside lets later ones pass it, so a passing fault of the server's gets a second chance.
    if (error.status >= 500 && !(await this.attempt(batch))) return;
    await this.markStuck(first.id, error.status ? error.message : "Something on this network keeps dropping it.");
  }

  /** Tries a stuck record again, unless another send is wanted: the try may hang until its timeout. */
  private async retryStuck(record: WireRecord): Promise<void> {
    if (!this.again) await this.attempt([record]);
  }

  /** Posts a batch. Returns the error if the batch's content may have caused it, and throws any other. */
  private async attempt(batch: WireRecord[]): Promise<ApiError | undefined> {
    try {
      await this.post(batch);
      return undefined;
    } catch (error) {
      if (!mayBeCausedByContent(error)) throw error;
      // If an empty request fails too, the fault is not in the records.
      await this.probe();
      return error;
    }
  }

  private async probe(): Promise<void> {
    try {
      await this.post([]);
    } catch (error) {
      this.stuckDetector.clear();
      throw error;
    }
  }

  private async post(records: WireRecord[]): Promise<void> {
    const { store, post, clock, changed } = this.parts;
    const cursor = await store.cursor();
    const measure = clock.timeRequest();
    // A restored server must have the older records, such as the sign-on to the unit, before it judges these.
    const reply = checkedReply(await json(await post({ cursor, records, hold_if_restored: true })), records);
    measure(Date.parse(reply.server_time));
    await store.revise((id, delivery) => afterReply(reply, id, delivery), reply.cursor);
    await changed();
    if (!reply.resend || reply.cursor === cursor) return;
    this.again = true;
    throw new Error("The server was restored, so sending starts again from the oldest record.");
  }

  private async markStuck(record: string, stuck: string): Promise<void> {
    await this.parts.store.revise((id, delivery) => (id === record ? { ...delivery, stuck } : delivery));
    await this.parts.changed();
  }
}
