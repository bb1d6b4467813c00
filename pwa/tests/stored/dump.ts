import type { Page } from "@playwright/test";

/**
 * A device key cannot be exported, so a kept phone is one whose browser was made to generate this key. It is still
 * stored as a key that cannot be exported, and the app is not changed.
 */
const KEY = Array.from({ length: 32 }, (_, n) => n);

export async function useKnownKey(page: Page): Promise<void> {
  await page.addInitScript((bytes) => {
    const generate = (algorithm: AesKeyGenParams, extractable: boolean, usages: KeyUsage[]) =>
      crypto.subtle.importKey("raw", new Uint8Array(bytes), algorithm, extractable, usages);
    Object.assign(crypto.subtle, { generateKey: generate });
  }, KEY);
}

interface DumpedStore {
  name: string;
  keyPath: string | string[] | null;
  indexes: { name: string; keyPath: string | string[] }[];
  rows: [key: IDBValidKey, value: unknown][];
}

interface DumpedDatabase {
  name: string;
  version: number;
  stores: DumpedStore[];
}

/** Every database of the page's origin with its schema, as JSON. */
export const dump = (page: Page): Promise<string> =>
  page.evaluate(async () => {
    const done = <T>(request: IDBRequest<T>) =>
      new Promise<T>((resolve) => request.addEventListener("success", () => resolve(request.result)));
    const readStore = async (store: IDBObjectStore): Promise<DumpedStore> => {
      const indexes = [...store.indexNames].map((name) => ({ name, keyPath: store.index(name).keyPath }));
      const [keys, values] = await Promise.all([done(store.getAllKeys()), done(store.getAll())]);
      return { name: store.name, keyPath: store.keyPath, indexes, rows: keys.map((key, n) => [key, values[n]]) };
    };
    const databases: DumpedDatabase[] = [];
    for (const { name = "" } of await indexedDB.databases()) {
      const db = await done(indexedDB.open(name));
      const stores = [...db.objectStoreNames].map((store) => readStore(db.transaction(store).objectStore(store)));
      databases.push({ name, version: db.version, stores: await Promise.all(stores) });
    }
    const base64 = (bytes: Uint8Array) => btoa(String.fromCharCode(...bytes));
    return JSON.stringify(databases, (_key, value) => {
      if (value instanceof CryptoKey) return { $key: value.algorithm.name, usages: value.usages };
      if (value instanceof ArrayBuffer) return { $buffer: base64(new Uint8Array(value)) };
      return value instanceof Uint8Array ? { $bytes: base64(value) } : value;
    });
  });

/** Writes a dump into the page's origin. Its rows' ages are moved on by `age` ms, or their 72 hours would be over. */
export const load = (page: Page, json: string, age: number): Promise<void> =>
  page.evaluate(
    async ({ json, age, bytes }) => {
      const key = await crypto.subtle.importKey("raw", new Uint8Array(bytes), "AES-GCM", false, ["encrypt", "decrypt"]);
      const decode = (text: string) => Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0));
      const databases: DumpedDatabase[] = JSON.parse(json, (name, value) => {
        if (name === "acknowledged" || name === "written_at") return value + age;
        if (value?.$key) return key;
        if (value?.$buffer) return decode(value.$buffer).buffer;
        return value?.$bytes ? decode(value.$bytes) : value;
      });
      for (const { name, version, stores } of databases) {
        const opening = indexedDB.open(name, version);
        opening.onupgradeneeded = () => {
          for (const { name, keyPath, indexes, rows } of stores) {
            const store = opening.result.createObjectStore(name, { keyPath });
            for (const index of indexes) store.createIndex(index.name, index.keyPath);
            for (const [key, value] of rows) store.put(value, keyPath ? undefined : key);
          }
        };
        await new Promise((opened) => opening.addEventListener("success", opened));
        opening.result.close();
      }
    },
    { json, age, bytes: KEY },
  );
