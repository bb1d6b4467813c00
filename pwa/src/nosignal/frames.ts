import { VERSION } from "./message";

/** With its heading, a frame fits a QR code of 61 by 61 modules at medium error correction. */
const PART_LENGTH = 348;
export const MAX_FRAMES = 99;

const FRAME = /^SL\d+-(\w{4})-([1-9]\d?)-([1-9]\d?)-([0-9A-Z]+)$/;

/**
 * Splits a sealed text into equal frames, so that the QR code keeps its size. The text's random start identifies the
 * set.
 */
export function toFrames(sealed: string): string[] {
  const total = Math.ceil(sealed.length / PART_LENGTH);
  const edge = (index: number) => Math.floor((sealed.length * index) / total);
  return Array.from({ length: total }, (_, index) =>
    [`SL${VERSION}`, sealed.slice(0, 4), index + 1, total, sealed.slice(edge(index), edge(index + 1))].join("-"),
  );
}

export type Reading = { problem: string } | { have: number; total: number; sealed?: string };

/** Gathers frames in any order. Sets are kept apart, so a glimpse of another phone's code spoils nothing. */
export function frameCollector(): (frame: string) => Reading {
  const sets = new Map<string, Map<number, string>>();
  return (frame) => {
    const [, set, index, count, part] = FRAME.exec(frame) ?? [];
    const total = Number(count);
    if (/^SL\d+-/.test(frame) && !frame.startsWith(`SL${VERSION}-`))
      return { problem: "That code is from another version of the app. Use the typed code." };
    if (!part || Number(index) > total) return { problem: "That is not a handoff code." };
    const parts = sets.get(`${set} ${total}`) ?? new Map<number, string>();
    sets.set(`${set} ${total}`, parts.set(Number(index), part));
    if (parts.size < total) return { have: parts.size, total };
    return { have: total, total, sealed: Array.from({ length: total }, (_, each) => parts.get(each + 1)).join("") };
  };
}
