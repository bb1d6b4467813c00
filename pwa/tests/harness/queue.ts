import type { Page } from "@playwright/test";
import type { WireRecord } from "../../src/wire/records";

/**
 * Puts records in the outbox of the phone's one account, in the first release's format, for its next launch to send.
 */
export const queue = (page: Page, records: WireRecord[]): Promise<void> =>
  page.evaluate(async (json) => {
    const done = <T>(request: IDBRequest<T>) =>
      new Promise<T>((resolve) => request.addEventListener("success", () => resolve(request.result)));
    const db = await done(indexedDB.open("surgeline"));
    const key = await done(db.transaction("device").objectStore("device").get("key"));
    const [account] = await done(db.transaction("accounts").objectStore("accounts").getAllKeys());
    const seal = async (record: WireRecord) => {
      const iv = crypto.getRandomValues(new Uint8Array(12));
      const plain = new TextEncoder().encode(JSON.stringify({ record, before: [] }));
      const bytes = await crypto.subtle.encrypt({ name: "AES-GCM", iv }, key, plain);
      return { id: record.id, account, delivery: { waiting: true }, sealed: { iv, bytes } };
    };
    const rows = await Promise.all((JSON.parse(json) as WireRecord[]).map(seal));
    const tx = db.transaction("records", "readwrite");
    for (const row of rows) tx.objectStore("records").put(row);
    await new Promise((committed) => tx.addEventListener("complete", committed));
  }, JSON.stringify(records));
