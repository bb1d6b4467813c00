import { type Database, readSetting, rememberKey, type Sealed, withDatabase, write } from "./database";

/** The key for each database connection. Another window may have recreated the database with a new key. */
const keys = new WeakMap<Database, Promise<CryptoKey>>();

/** Scripts can use the key but never read it. When two windows race to make one, the first stored wins. */
async function loadKey(): Promise<CryptoKey> {
  const stored = await readSetting<CryptoKey>("key");
  if (stored) return stored;
  const made = await crypto.subtle.generateKey({ name: "AES-GCM", length: 256 }, false, ["encrypt", "decrypt"]);
  return write(["device"], async (tx) => {
    const winner = await tx.objectStore("device").get("key");
    if (!winner) await tx.objectStore("device").put(made, "key");
    return (winner as CryptoKey | undefined) ?? made;
  });
}

const deviceKey = (): Promise<CryptoKey> =>
  withDatabase(async (db) => {
    const loading = keys.get(db) ?? loadKey();
    keys.set(db, loading);
    const key = await loading;
    rememberKey(key);
    return key;
  });

const encoder = new TextEncoder();
const decoder = new TextDecoder();

export async function seal(value: unknown): Promise<Sealed> {
  const plain = JSON.stringify(value);
  if (!isSecureContext) return { plain };
  const iv = crypto.getRandomValues(new Uint8Array(12));
  return { iv, bytes: await crypto.subtle.encrypt({ name: "AES-GCM", iv }, await deviceKey(), encoder.encode(plain)) };
}

async function opened<T>(sealed: Sealed, key: CryptoKey | undefined): Promise<T | undefined> {
  try {
    if ("plain" in sealed) return JSON.parse(sealed.plain);
    if (!key) return undefined;
    const bytes = await crypto.subtle.decrypt({ name: "AES-GCM", iv: sealed.iv }, key, sealed.bytes);
    return JSON.parse(decoder.decode(bytes));
  } catch {
    return undefined;
  }
}

/** Decrypts each value. A damaged one comes back undefined, so that it does not keep the app from the rest. */
export async function unsealAll<T>(all: Sealed[]): Promise<(T | undefined)[]> {
  if (all.length === 0) return [];
  const key = isSecureContext ? await deviceKey() : undefined;
  return Promise.all(all.map((sealed) => opened<T>(sealed, key)));
}

export const unseal = async <T>(sealed: Sealed): Promise<T | undefined> => (await unsealAll<T>([sealed]))[0];
