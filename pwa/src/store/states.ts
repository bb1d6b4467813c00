import type { State } from "../wire/state";
import { seal, unseal } from "./cipher";
import { readOne, withDatabase } from "./database";

/** The state holds no patient's name, but it says where calls are and how ill their patients, so it is sealed too. */
export async function writeState(account: string, state: State, heard_at: number): Promise<void> {
  const sealed = await seal(state);
  await withDatabase((db) => {
    const tx = db.transaction(["states", "device"], "readwrite", { durability: "relaxed" });
    const puts = [
      tx.objectStore("states").put({ sealed, heard_at }, account),
      tx.objectStore("device").put(heard_at, "heard_at"),
    ];
    return Promise.all([...puts, tx.done]);
  });
}

export async function readState(account: string): Promise<{ state?: State; heard_at: number } | undefined> {
  const row = await readOne("states", account);
  return row && "sealed" in row ? { state: await unseal<State>(row.sealed), heard_at: row.heard_at } : row;
}

export const eraseState = (account: string): Promise<void> => withDatabase((db) => db.delete("states", account));
