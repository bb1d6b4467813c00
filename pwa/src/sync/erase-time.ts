import { AHEAD_MS, KEEP_MS } from "../store/expiry";

export interface Agreed {
  /** How far the server's clock was ahead of the device's when the two last moved together. */
  offset: number;
  /** The device's time when the server's was first seen to have jumped ahead of that. */
  parted?: number;
}

/**
 * The time to erase by, given the server's (`told`) and the device's own (`wall`). Erasing cannot be undone, so a jump
 * ahead that the device did not make too is left out, until all that was dated before it has had its 72 hours anyway.
 */
export function agreedTime(told: number, wall: number, was: Agreed | undefined): { time: number; agreed: Agreed } {
  const offset = told - wall;
  const parted = Math.min(was?.parted ?? wall, wall);
  if (!was || offset - was.offset <= AHEAD_MS || wall - parted > KEEP_MS) return { time: told, agreed: { offset } };
  return { time: wall + was.offset, agreed: { offset: was.offset, parted } };
}
