import { newId } from "../app/save";
import { clock } from "../app/time";
import { agencyKeys } from "./key";
import { derivedId, NONCE_MS } from "./nonce";

let nonce = 0;

/** An id that the receiver can work out again from a typed code, wherever this phone has the agency's key. */
export async function newHandoffId(from: string, to: string): Promise<string> {
  const keys = await agencyKeys();
  nonce = Math.max(nonce + 1, Math.floor(clock.now() / NONCE_MS));
  return keys ? derivedId(keys, nonce, from, to) : newId();
}
