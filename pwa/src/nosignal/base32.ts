import type { Bytes } from "./key";

/** Crockford's digits: none looks like another, and all fit a QR code's compact alphanumeric mode. */
export const DIGITS = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";

const bitsOf = (values: ArrayLike<number>, width: number) =>
  Array.from(values, (value) => value.toString(2).padStart(width, "0")).join("");

export function toBase32(bytes: Bytes): string {
  return bitsOf(bytes, 8).replace(/.{1,5}/g, (bits) => DIGITS.charAt(Number.parseInt(bits.padEnd(5, "0"), 2)));
}

export const valuesOf = (text: string): number[] => Array.from(text, (digit) => DIGITS.indexOf(digit));

export function fromBase32(text: string): Bytes {
  return Uint8Array.from(bitsOf(valuesOf(text), 5).match(/.{8}/g) ?? [], (bits) => Number.parseInt(bits, 2));
}

/** Forgives case, spaces, dashes, O for 0, and I or L for 1. */
export function tidy(typed: string): string {
  const bare = typed.normalize("NFKC").replace(/[\s\p{P}]/gu, "");
  return bare.toUpperCase().replace(/O/g, "0").replace(/[IL]/g, "1");
}
