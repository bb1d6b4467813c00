import { seal, unseal } from "../store/cipher";
import type { Sealed } from "../store/database";

interface Hash {
  salt: number[];
  rounds: number;
  bits: string;
}

const ROUNDS = 600_000;

async function stretch(digits: string, salt: number[], rounds: number): Promise<string> {
  const key = await crypto.subtle.importKey("raw", new TextEncoder().encode(digits), "PBKDF2", false, ["deriveBits"]);
  const how = { name: "PBKDF2", hash: "SHA-256", salt: new Uint8Array(salt), iterations: rounds };
  return new Uint8Array(await crypto.subtle.deriveBits(how, key, 256)).join();
}

/** Slow, salted and sealed, since people use one PIN for many things. */
export async function hashOf(digits: string): Promise<Sealed> {
  const salt = [...crypto.getRandomValues(new Uint8Array(16))];
  return seal({ salt, rounds: ROUNDS, bits: await stretch(digits, salt, ROUNDS) } satisfies Hash);
}

export async function matches(digits: string, sealed: Sealed): Promise<boolean> {
  const hash = await unseal<Hash>(sealed);
  return hash !== undefined && hash.bits === (await stretch(digits, hash.salt, hash.rounds));
}
