import { type Keys, sign } from "./key";

/**
 * A handoff's nonce is the time in steps of this length. A typed code has room for so few random bits that two crews
 * would one day draw the same ones; the time never repeats, and the receiver's clock supplies its upper bits.
 */
export const NONCE_MS = 2000;

const hex = (value: number, digits: number) => value.toString(16).padStart(digits, "0");

export async function derivedId(keys: Keys, nonce: number, from: string, to: string): Promise<string> {
  const signature = await sign(keys, "id", nonce, from, to);
  return `${hex(nonce, 8)}-${Array.from(signature.subarray(0, 12), (byte) => hex(byte, 2)).join("")}`;
}

/** Undefined for an id that was made some other way, as an officer's is. */
export const nonceOf = (id: string): number | undefined =>
  /^[\da-f]{8}-[\da-f]{24}$/.test(id) ? Number.parseInt(id, 16) : undefined;
