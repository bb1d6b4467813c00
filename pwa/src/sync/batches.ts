import type { Receipt, SyncReply, WireRecord } from "../wire/records";
import { unreachable } from "./http";

// Far below the server's limits, so that one request can finish on a weak signal.
const MOST_RECORDS = 100;
const MOST_BYTES = 256 * 1024;

/** Splits records, in order, into requests. A record larger than a request travels alone. */
export function batches(records: WireRecord[]): WireRecord[][] {
  const all: WireRecord[][] = [];
  let bytes = 0;
  for (const record of records) {
    const size = new TextEncoder().encode(JSON.stringify(record)).length;
    const last = all.at(-1);
    const fits = last && last.length < MOST_RECORDS && bytes + size <= MOST_BYTES;
    if (fits) last.push(record);
    else all.push([record]);
    bytes = fits ? bytes + size : size;
  }
  return all;
}

function isReceipt(receipt: Partial<Receipt> | null): boolean {
  return ["stored", "refused", "review"].includes(receipt?.result ?? "") && Number.isInteger(receipt?.seq);
}

/** The reply with only the receipts that answer `sent`. Throws if it is not a sync reply at all. */
export function checkedReply(body: unknown, sent: WireRecord[]): SyncReply {
  const { receipts, cursor, server_time = "", resend } = (body ?? {}) as Partial<SyncReply>;
  const whole = Array.isArray(receipts) && typeof cursor === "string" && !Number.isNaN(Date.parse(server_time));
  if (!whole) throw unreachable();
  const ids = new Set(sent.map((record) => record.id));
  const answers = receipts.filter((receipt) => isReceipt(receipt) && ids.has(receipt.id));
  return { receipts: answers, cursor, server_time, resend: resend === true };
}
