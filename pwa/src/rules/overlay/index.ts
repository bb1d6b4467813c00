import type { RecordData, WireRecord } from "../../wire/records";
import type { Patient, State } from "../../wire/state";
import { byId, patch } from "../lists";
import type { Before, SavedRecord } from "../saved";
import { amended, counts, standing } from "./amendments";
import { assignmentEffects } from "./assignments";
import { commandEffects } from "./command";
import { custodyEffects } from "./custody";
import { draftOf } from "./draft";
import type { Effects, Stamp } from "./effect";
import { handoffEffects } from "./handoffs";
import { incidentEffects } from "./incidents";
import { requeue } from "./queues";
import { readinessEffects } from "./readiness";
import { changesBetween, changesShown, retime, revert } from "./reversal";
import { unitEffects } from "./units";

/** What each kind of record does to the state on screen. tests/rules holds each to what the server does. */
export const EFFECTS: Effects = {
  ...unitEffects,
  ...assignmentEffects,
  ...custodyEffects,
  ...handoffEffects,
  ...incidentEffects,
  ...commandEffects,
  ...readinessEffects,
};

function apply(state: State, { id, at, kind, data }: WireRecord, received: Patient[]): void {
  const effect = EFFECTS[kind] as ((state: State, data: unknown, stamp: Stamp) => void) | undefined;
  effect?.(state, data, { id, at, received });
}

/** Amends a record that the server's state already includes. */
function amendInState(state: State, amendment: RecordData["record.amended"], soFar: SavedRecord[]): void {
  const own = soFar.find((saved) => saved.record.id === amendment.record);
  const trace = changesShown(state, amendment.record);
  const changes = own?.before ?? trace.changes;
  const was = own ? amended(own.record, soFar.slice(0, -1)).record.at : trace.at;
  const redo = own && (amendment.data || amendment.void === false) ? amended(own.record, soFar) : undefined;
  if (amendment.void || redo) revert(state, amendment.record, changes);
  if (redo && !redo.voided) apply(state, redo.record, []);
  if (amendment.void && state.me.role !== "officer") patch(state.inbox, amendment.record, { changed: "taken_back" });
  if (amendment.at && was) retime(state, changes, was, amendment.at);
}

function namesAnyOf({ data }: WireRecord, patients: Patient[]): boolean {
  const named = "patients" in data ? (data.patients ?? []) : "patient" in data ? [data.patient] : [];
  return named.some((id) => byId(patients, id));
}

/** The receiver may sync before the giver, and must not lose what the QR code brought. */
function fillFromScan(scanned: Patient, patient: Patient | undefined): void {
  if (!patient) return;
  patient.form_rev ??= scanned.form_rev;
  patient.arrived_at ??= scanned.arrived_at;
  patient.hospital ??= scanned.hospital;
}

/** Whether the server's state does not include this record yet. */
export const ahead = (saved: SavedRecord, server: State): boolean => !saved.receipt || saved.receipt.seq > server.seq;

/** The server's state with this person's own records laid over it, as far as it does not include them yet. */
export function overlay(server: State, all: SavedRecord[], received: Patient[]): State {
  const unknown = received.filter((patient) => !byId(server.patients, patient.id));
  const missing = (saved: SavedRecord) =>
    ahead(saved, server) || (unknown.length > 0 && namesAnyOf(saved.record, unknown));
  const pending = all.filter((saved) => missing(saved) && counts(saved));
  if (pending.length + received.length === 0) return server;
  const state = draftOf(server);
  for (const scanned of received) fillFromScan(scanned, byId(state.patients, scanned.id));
  for (const saved of pending) {
    const { kind, data } = saved.record;
    if (kind !== "record.amended") continue;
    // A target with no receipt may be in the state all the same, its reply lost.
    const unsent =
      pending.some(({ record }) => record.id === data.record) && !changesShown(state, data.record).changes.length;
    if (!unsent) amendInState(state, data, all.slice(0, all.indexOf(saved) + 1));
  }
  for (const record of standing(pending, all)) apply(state, record, unknown);
  // The hospital's queue already counts a scanned patient: with the giver, until the server has the acceptance.
  const counted = unknown.flatMap((scanned) => {
    const shown = byId(state.patients, scanned.id);
    const unsent = pending.some((saved) => ahead(saved, server) && namesAnyOf(saved.record, [scanned]));
    return shown && unsent ? scanned : (shown ?? []);
  });
  requeue(state, server, counted);
  return state;
}

/** What each record in turn changes in `shown`. */
export function changesBy(records: WireRecord[], shown: State, received: Patient[]): Before[][] {
  let state = shown;
  return records.map((record) => {
    const was = state;
    state = draftOf(was);
    apply(state, record, received);
    return changesBetween(was, state);
  });
}
