import { writeText } from "../store/texts";
import { session } from ".";
import { texts } from "./state";
import { clock } from "./time";

const writes = new Map<string, Promise<void>>();

/** A value stored by `storeText`. A component that reads it redraws when it changes. */
export const textOf = <T>(name: string) => texts.value.get(name) as T | undefined;

/**
 * Keeps any JSON for this person, encrypted, for 72 hours; undefined erases it. It can be read back at once, and is on
 * disk when this resolves. Writes to one name land in order.
 */
export function storeText(name: string, value: unknown): Promise<void> {
  texts.value = new Map(texts.peek()).set(name, value);
  const write = () => writeText(session().id, name, texts.peek().get(name), clock.now());
  const written = (writes.get(name) ?? Promise.resolve()).then(write, write);
  writes.set(name, written);
  return written;
}
