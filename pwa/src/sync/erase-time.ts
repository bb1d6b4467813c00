import { FUTURE_TOLERANCE_MS, KEEP_MS } from "../store/expiry";

export interface AgreedOffset {
  /** How far the server's clock was ahead of the device's when the two last moved together. */
  offset: number;
  /** The device's time when the server's was first seen to have jumped ahead of that. */
  parted?: number;
}

/**
 * The time to erase by, given the server's time and the device's (`wall`). Erasing cannot be undone, so a forward jump
 * that only the server made is ignored for 72 hours, by when everything older has expired anyway.
 */
export function timeToEraseBy(
  serverTime: number,
  wall: number,
  was: AgreedOffset | undefined,
): { time: number; agreed: AgreedOffset } {
  const offset = serverTime - wall;
  const parted = Math.min(was?.parted ?? wall, wall);
  if (!was || offset - was.offset <= FUTURE_TOLERANCE_MS || wall - parted > KEEP_MS)
    return { time: serverTime, agreed: { offset } };
  return { time: wall + was.offset, agreed: { offset: was.offset, parted } };
}
