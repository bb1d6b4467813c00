import { v7 } from "uuid";
import type { Kind, Receipt, RecordData, SyncReply } from "../../src/wire/records";
import type { State } from "../../src/wire/state";

export interface LogLine {
  id: string;
  seq: number;
  kind: string;
  at: string;
  author: string;
  result: string;
}

/** Someone who uses the API directly. */
export class Actor {
  constructor(
    private readonly url: string,
    readonly token?: string,
  ) {}

  async call<T>(path: string, body?: unknown): Promise<T> {
    const response = await fetch(`${this.url}/api/v1${path}`, {
      method: body === undefined ? "GET" : "POST",
      headers: { "Content-Type": "application/json", ...(this.token && { Authorization: `Bearer ${this.token}` }) },
      body: JSON.stringify(body),
    });
    if (!response.ok) throw new Error(`${path} answered ${response.status}: ${await response.text()}`);
    return (await response.json()) as T;
  }

  /** Throws unless the record is stored. */
  async send<K extends Kind>(kind: K, data: RecordData[K], at = new Date().toISOString()): Promise<Receipt> {
    const [receipt] = (await this.call<SyncReply>("/sync", { records: [{ id: v7(), kind, at, data }] })).receipts;
    if (receipt?.result !== "stored") throw new Error(`${kind} was not stored: ${JSON.stringify(receipt)}`);
    return receipt;
  }

  state(): Promise<State> {
    return this.call("/state");
  }

  async log(): Promise<LogLine[]> {
    return (await this.call<{ records: LogLine[] }>("/records?limit=1000")).records;
  }
}

export const minutesAgo = (minutes: number): string => new Date(Date.now() - minutes * 60_000).toISOString();
