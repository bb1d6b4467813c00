import { v7 } from "uuid";

/** A UUIDv7 that sorts after `last` whatever the clock says, since records with equal times are ordered by id. */
export function nextId(last: string | undefined, now: number, random: () => number): string {
  const lastMs = last ? Number.parseInt(last.replace("-", "").slice(0, 12), 16) : 0;
  const bytes = Uint8Array.from({ length: 16 }, () => Math.floor(random() * 256));
  return v7({ msecs: Math.max(Math.floor(now), lastMs + 1), random: bytes });
}

export function secureRandom(): number {
  return (crypto.getRandomValues(new Uint32Array(1))[0] ?? 0) / 2 ** 32;
}
