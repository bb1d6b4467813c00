import type { Kept, OutboxStore } from "../sync/kept";
import { seal, unseal } from "./cipher";
import { withDatabase, write } from "./database";

type Frozen = Pick<Kept, "record" | "before">;

export function recordStore(account: string): OutboxStore {
  // A saved record never changes, so each is decrypted once.
  let opened = new Map<string, Frozen>();
  return {
    async all() {
      const rows = await withDatabase((db) => db.getAllFromIndex("records", "account", account));
      const open = rows.map(async (row) => ({ row, frozen: opened.get(row.id) ?? (await unseal<Frozen>(row.sealed)) }));
      const all = await Promise.all(open);
      opened = new Map(all.map(({ row, frozen }) => [row.id, frozen]));
      return all.map(({ row, frozen }) => ({ ...frozen, ...row.delivery }));
    },

    lastId: () => withDatabase((db) => db.get("device", "last_id") as Promise<string | undefined>),

    cursor: () => withDatabase((db) => db.get("cursors", account)),

    async add(records) {
      const rows = await Promise.all(
        records.map(async ({ record, before, ...delivery }) => {
          return { id: record.id, account, delivery, sealed: await seal({ record, before }) };
        }),
      );
      await write(["records", "device"], async (tx) => {
        for (const row of rows) {
          await tx.objectStore("records").put(row);
          await tx.objectStore("device").put(row.id, "last_id");
        }
      });
    },

    revise: (change, cursor) =>
      write(["records", "cursors"], async (tx) => {
        const records = tx.objectStore("records");
        for (const row of await records.index("account").getAll(account)) {
          const delivery = change(row.id, row.delivery);
          if (!delivery) await records.delete(row.id);
          else if (delivery !== row.delivery) await records.put({ ...row, delivery });
        }
        if (cursor !== undefined) await tx.objectStore("cursors").put(cursor, account);
      }),
  };
}
