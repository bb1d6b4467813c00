import { signal } from "@preact/signals";
import { type IDBPDatabase, openDB } from "idb";

/** One person's choices on this device. They outlast a sign-in, so that signing in again brings the alerts back. */
export interface Choices {
  push: boolean;
  sound: boolean;
  offDuty: boolean;
}

const UNCHOSEN: Choices = { push: false, sound: true, offDuty: false };

export const choices = signal(UNCHOSEN);

/** A connection is opened for each use, since iOS closes one that is kept. */
async function stored<T>(use: (db: IDBPDatabase) => Promise<T>): Promise<T> {
  const db = await openDB("surgeline-alerts", 1, { upgrade: (made) => made.createObjectStore("alerts") });
  return use(db).finally(() => db.close());
}

export async function loadChoices(person: string): Promise<void> {
  choices.value = { ...UNCHOSEN, ...(await stored((db) => db.get("alerts", person))) };
}

export async function storeChoices(person: string, change: Partial<Choices>): Promise<void> {
  choices.value = { ...choices.peek(), ...change };
  await stored((db) => db.put("alerts", choices.peek(), person));
}

/** Whose alerts the browser's one subscription carries. */
export const readOwner = (): Promise<string | undefined> => stored((db) => db.get("alerts", "owner"));

export const writeOwner = (person: string | undefined) => stored((db) => db.put("alerts", person, "owner"));
