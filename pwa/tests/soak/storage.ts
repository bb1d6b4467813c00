import "fake-indexeddb/auto";
import { IDBFactory } from "fake-indexeddb";
import type { Scheduler } from "./scheduler";

/** Freezing keeps a stored value from changing, as copying does, at a small part of the cost. */
function frozen(value: unknown): unknown {
  if (Object.isFrozen(value) || !(Array.isArray(value) || value?.constructor === Object)) return value;
  for (const part of Object.values(value as object)) frozen(part);
  return Object.freeze(value);
}

/** fake-indexeddb queues its work with setImmediate, which this turns into the scheduler's steps. */
export function storeInSteps(scheduler: Scheduler): void {
  Object.assign(globalThis, { setImmediate: (task: () => void) => scheduler.step(task), structuredClone: frozen });
}

/** One phone's IndexedDB, which outlasts each launch of the app. */
export class Storage {
  private readonly factory = new IDBFactory();
  private connections: IDBDatabase[] = [];
  private readonly writes = new Set<IDBTransaction>();

  open(name: string, version?: number): IDBOpenDBRequest {
    const request = this.factory.open(name, version);
    request.addEventListener("success", () => this.watch(request.result));
    return request;
  }

  /** As when the process dies: connections close, and what has not committed is rolled back. */
  sever(): void {
    for (const write of this.writes) if (!write.error) write.abort();
    this.writes.clear();
    for (const connection of this.connections.splice(0)) connection.close();
  }

  private watch(connection: IDBDatabase): void {
    const begin = connection.transaction.bind(connection);
    this.connections.push(connection);
    connection.transaction = (stores, mode, options) => {
      const transaction = begin(stores, mode, options);
      if (mode !== "readwrite") return transaction;
      this.writes.add(transaction);
      for (const end of ["complete", "abort"]) transaction.addEventListener(end, () => this.writes.delete(transaction));
      return transaction;
    };
  }
}
