import { handoffKey } from "../session";
import { newId } from "../session/save";
import { clock } from "../session/time";
import { deriveKeys, type Keys } from "./key";
import { derivedId, NONCE_MS } from "./nonce";

/** Null unless a crew is signed in. */
export async function agencyKeys(): Promise<Keys | null> {
  const key = await handoffKey();
  return key ? deriveKeys(key) : null;
}

let nonce = 0;

/** An id that the receiver can work out again from a typed code, wherever this phone has the agency's key. */
export async function newHandoffId(from: string, to: string): Promise<string> {
  const keys = await agencyKeys();
  nonce = Math.max(nonce + 1, Math.floor(clock.now() / NONCE_MS));
  return keys ? derivedId(keys, nonce, from, to) : newId();
}
