import type { Kind, RecordData } from "../wire/records";
import type { Patient, State } from "../wire/state";
import type { Instant } from "../wire/terms";

export interface Stamp {
  id: string;
  at: Instant;
  /** Patients taken by QR code, whom the server may not know yet. */
  received: Patient[];
}

/**
 * What each kind does to the state on screen, in place. A change can arrive before its receipt, so an effect applied
 * to a state that already includes its record must change nothing.
 */
export type Effects = { [K in Kind]?: (state: State, data: RecordData[K], stamp: Stamp) => void };

export function byId<T extends { id: string }>(list: T[], id: string | null | undefined): T | undefined {
  return list.find((each) => each.id === id);
}

export function patch<T extends { id: string }>(list: T[], id: string, fields: Partial<T>): void {
  Object.assign(byId(list, id) ?? {}, fields);
}

export function addOnce<T extends { id: string }>(list: T[], entity: T): T {
  const existing = byId(list, entity.id);
  if (!existing) list.push(entity);
  return existing ?? entity;
}

export const earlier = (a: Instant, b: Instant): boolean => Date.parse(a) < Date.parse(b);

export const plusMinutes = (at: Instant, minutes: number): Instant =>
  new Date(Date.parse(at) + minutes * 60_000).toISOString();
