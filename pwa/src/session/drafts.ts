import { signal } from "@preact/signals";
import { showToast } from "../ui";
import { storeText, textOf } from "./texts";

const NOT_KEPT = "This device could not store your draft. Keep the app open until you have saved.";

/** The newest answers, until they are on disk. */
const unwritten = signal<object | undefined>(undefined);

export const hasDraft = (name: string): boolean => textOf(`draft:${name}`) !== undefined;

/** A form's answers, written to disk at each input, since a phone can kill the app without warning. */
export function draftOf<T extends object>(name: string, initial: T) {
  const key = `draft:${name}`;
  const current = () => textOf<T>(key) ?? initial;
  return {
    draft: current(),
    /** Whether the draft is on disk; undefined before the first input. */
    stored: hasDraft(name) ? unwritten.value !== current() : undefined,
    async change(fields: Partial<T>): Promise<void> {
      const next = { ...current(), ...fields };
      unwritten.value = next;
      try {
        await storeText(key, next);
        if (unwritten.value === next) unwritten.value = undefined;
      } catch {
        showToast({ text: NOT_KEPT, failed: true });
      }
    },
    /** A failure is harmless: the draft only stays until it expires. */
    discard: (): Promise<void> => storeText(key, undefined).catch(() => {}),
  };
}
