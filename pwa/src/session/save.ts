import { v4 } from "uuid";
import { changesBy } from "../rules/overlay";
import { amendable } from "../rules/overlay/amendments";
import { outOfSpace } from "../store/database";
import type { Entry } from "../sync/entry";
import { showToast } from "../ui/toast";
import type { Kind, RecordData } from "../wire/records";
import type { Instant } from "../wire/terms";
import { session } from ".";
import { received, state } from "./state";

export type { Entry };

/** Undoing a form would throw away what was typed, and the other two are reversed by signing on or off. */
const NO_UNDO: Kind[] = ["shortform.completed", "crew.signed_on", "crew.signed_off"];

/** An id for a new patient or assignment. */
export const newId = (): string => v4();

function failure(error: unknown): string {
  return outOfSpace(error)
    ? "Not saved: this device is full. Free some space and try again."
    : "Not saved: storage failed. Try again.";
}

function undo(ids: string[]): Promise<unknown> {
  const reason = "Undone just after the tap";
  const voids = ids
    .toReversed()
    .map((record): Entry => ({ kind: "record.amended", data: { record, reason, void: true } }));
  return saveAll(voids, "Undone");
}

/**
 * Commits the entries together, and only then shows `toast`, with Undo if all are facts. Resolves to their ids, or to
 * null when nothing was saved, which the person has then been told.
 */
export async function saveAll(entries: Entry[], toast?: string): Promise<string[] | null> {
  try {
    const records = await session().connection.outbox.save(entries, (made) =>
      changesBy(made, state(), received.value ?? []),
    );
    const ids = records.map((record) => record.id);
    const undoable = entries.every(({ kind }) => amendable(kind) && !NO_UNDO.includes(kind));
    if (toast) showToast({ text: toast, undo: undoable ? () => undo(ids) : undefined });
    return ids;
  } catch (error) {
    showToast({ text: failure(error), failed: true });
    return null;
  }
}

export async function save<K extends Kind>(
  kind: K,
  data: RecordData[K],
  { at, toast }: { at?: Instant; toast?: string } = {},
): Promise<string | null> {
  return (await saveAll([{ kind, data, at } as Entry], toast))?.[0] ?? null;
}

/** Notes that the author has read why these records were refused or set aside. */
export async function markRead(ids: string[]): Promise<void> {
  await session().connection.store.revise((id, delivery) =>
    ids.includes(id) ? { ...delivery, told: true } : delivery,
  );
  await session().refresh();
}
