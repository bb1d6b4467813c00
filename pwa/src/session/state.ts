import { computed, signal } from "@preact/signals";
import { overlay } from "../rules/overlay";
import type { SavedRecord } from "../rules/saved";
import { SILENCE_MS } from "../sync/feed";
import type { Account } from "../wire/replies";
import type { Patient, State } from "../wire/state";
import { now } from "./time";

/** Who this window belongs to. Changing person reloads the page, so nothing of one is left for the next. */
export const account = signal<Account | null>(null);

/** The server has ended this sign-in. Work goes on, and is sent after the next one. */
export const signInEnded = signal(false);

export const serverState = signal<State | null>(null);

/** This person's records of the last 72 hours, and every unsent one, oldest first. */
export const savedRecords = signal<SavedRecord[]>([]);

/** The time by which old text was last erased. Records that had expired by then are no longer shown. */
export const erasedAt = signal(0);

/** The ids of this person's unsent records that the device has damaged, until they have been told. */
export const unreadable = signal<string[]>([]);

export function noteUnreadable(ids: string[]): void {
  if (ids.join() !== unreadable.peek().join()) unreadable.value = ids;
}

/** Decrypted patient text, drafts and notes by name. */
export const texts = signal<ReadonlyMap<string, unknown>>(new Map());

export const RECEIVED = "received";
export const received = computed(() => texts.value.get(RECEIVED) as Patient[] | undefined);

export const connected = signal(false);

/** The server's time when it last told this phone anything. */
export const heardAt = signal(0);

export const live = computed(() => connected.value && now.value - heardAt.value < SILENCE_MS + 5000);

export const waiting = computed(() => savedRecords.value.filter((each) => each.waiting));

export const shown = computed(
  () => serverState.value && overlay(serverState.value, savedRecords.value, received.value ?? []),
);

/** What to show: the server's state with this person's unsent records laid over it. Screens mount once it exists. */
export function state(): State {
  if (!shown.value) throw new Error("The state was read before it had loaded.");
  return shown.value;
}
