import { type Sealed, withDatabase, write } from "./database";

let deviceKey: CryptoKey | undefined;

/** Scripts can use the key but never read it. When two windows race to make one, the first stored wins. */
async function loadKey(): Promise<CryptoKey> {
  const stored = await withDatabase((db) => db.get("device", "key"));
  if (stored) return stored as CryptoKey;
  const made = await crypto.subtle.generateKey({ name: "AES-GCM", length: 256 }, false, ["encrypt", "decrypt"]);
  return write(["device"], async (tx) => {
    const winner = await tx.objectStore("device").get("key");
    if (!winner) await tx.objectStore("device").put(made, "key");
    return (winner as CryptoKey | undefined) ?? made;
  });
}

async function key(): Promise<CryptoKey> {
  deviceKey ??= await loadKey();
  return deviceKey;
}

export async function seal(value: unknown): Promise<Sealed> {
  const plain = JSON.stringify(value);
  if (!isSecureContext) return { plain };
  const iv = crypto.getRandomValues(new Uint8Array(12));
  const bytes = await crypto.subtle.encrypt({ name: "AES-GCM", iv }, await key(), new TextEncoder().encode(plain));
  return { iv, bytes };
}

export async function unseal<T>(sealed: Sealed): Promise<T> {
  if ("plain" in sealed) return JSON.parse(sealed.plain);
  const bytes = await crypto.subtle.decrypt({ name: "AES-GCM", iv: sealed.iv }, await key(), sealed.bytes);
  return JSON.parse(new TextDecoder().decode(bytes));
}
