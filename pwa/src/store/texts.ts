import { KEEP_MS } from "../sync/kept";
import { seal, unseal } from "./cipher";
import { withDatabase, write } from "./database";

export async function readTexts(account: string): Promise<Map<string, unknown>> {
  const rows = await withDatabase((db) => db.getAllFromIndex("texts", "account", account));
  return new Map(await Promise.all(rows.map(async (row) => [row.name, await unseal(row.sealed)] as const)));
}

/** Stores `value` encrypted, or erases the text when it is undefined. */
export async function writeText(account: string, name: string, value: unknown, now: number): Promise<void> {
  const sealed = value === undefined ? undefined : await seal(value);
  await write(["texts"], async (tx) => {
    if (sealed) await tx.objectStore("texts").put({ account, name, written_at: now, sealed });
    else await tx.objectStore("texts").delete([account, name]);
  });
}

/** Covers every account, since someone who signed out may never come back. */
export function eraseOldTexts(now: number): Promise<void> {
  return write(["texts"], async (tx) => {
    for (const row of await tx.objectStore("texts").getAll()) {
      if (now - row.written_at > KEEP_MS) await tx.objectStore("texts").delete([row.account, row.name]);
    }
  });
}
