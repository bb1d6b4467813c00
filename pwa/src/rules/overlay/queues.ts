import type { Hospital, Patient, State, Unit } from "../../wire/state";
import { capacityOf, placesTaken } from "../capacity";
import { byId } from "../lists";
import { same } from "./draft";
import { NEVER } from "./units";

const heldBy = (state: State, unit: string) => state.patients.filter((p) => p.holder === unit).map((p) => p.id);

const longestFirst = (a: { since: string }, b: { since: string }) => Date.parse(a.since) - Date.parse(b.since);

/** Moves a unit to the hospital's queue, to its inbound list, or out of both. */
function relist(hospital: Hospital, unit: Unit, counts: { holding: number; free: number }): void {
  hospital.units = hospital.units.filter(({ id }) => id !== unit.id);
  hospital.inbound = hospital.inbound.filter(({ id }) => id !== unit.id);
  if (unit.hospital !== hospital.id) return;
  const { id, type, status, delay } = unit;
  const queue = unit.arrived_at ? hospital.units : hospital.inbound;
  queue.push({ id, type, status, delay, ...counts, since: unit.arrived_at ?? unit.since });
  queue.sort(longestFirst);
}

/** A crew sees few of other units' patients, so each row changes by as many as the records have moved. */
function recount(state: State, server: State, hospital: Hospital): void {
  for (const row of [...hospital.units, ...hospital.inbound]) {
    const capacity = capacityOf(state, row);
    const takenBefore = placesTaken(server, row.id);
    const unseen = Math.max(capacity - row.free, row.holding, takenBefore) - takenBefore;
    row.free = Math.max(0, capacity - unseen - placesTaken(state, row.id));
    row.holding = Math.max(0, row.holding + heldBy(state, row.id).length - heldBy(server, row.id).length);
  }
}

function countWaiting(state: State, hospital: Hospital): void {
  const inView = state.patients.filter(({ holder }) => byId(hospital.units, holder));
  hospital.waiting = hospital.units.reduce((sum, { holding }) => sum + holding, 0);
  if (inView.length !== hospital.waiting) return;
  const arrivals = inView.flatMap(({ arrived_at }) => (arrived_at ? { since: arrived_at } : []));
  hospital.waiting_since = arrivals.sort(longestFirst)[0]?.since;
}

/**
 * Brings what the server derives (who holds whom, each hospital's queue) in line with the records laid over it.
 * `unlisted` is the patients that the server's queues count and its state does not show to this person.
 */
export function requeue(state: State, server: State, unlisted: Patient[]): void {
  const counted = { ...server, patients: [...server.patients, ...unlisted] };
  for (const hospital of state.hospitals) recount(state, counted, hospital);
  for (const unit of state.units) {
    const held = heldBy(state, unit.id);
    if (held.join() !== heldBy(server, unit.id).join()) unit.patients = held;
    if (unit.since === NEVER || same(unit, byId(server.units, unit.id))) continue;
    const free = Math.max(0, capacityOf(state, unit) - placesTaken(state, unit.id));
    for (const hospital of state.hospitals) relist(hospital, unit, { holding: unit.patients.length, free });
  }
  for (const hospital of state.hospitals) countWaiting(state, hospital);
}
