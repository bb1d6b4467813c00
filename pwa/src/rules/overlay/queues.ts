import type { Hospital, State, Unit } from "../../wire/state";
import { unnamedHeld } from "../capacity";
import { byId } from "../lists";
import { same } from "./draft";

const heldBy = (state: State, unit: string) => state.patients.filter((p) => p.holder === unit).map((p) => p.id);

function place(state: State, hospital: Hospital, unit: Unit): void {
  const listed = byId([...hospital.units, ...hospital.inbound], unit.id);
  hospital.units = hospital.units.filter((each) => each !== listed);
  hospital.inbound = hospital.inbound.filter((each) => each !== listed);
  if (unit.hospital !== hospital.id) return;
  const promised = state.handoffs.filter((h) => h.state === "approved" && h.to_unit === unit.id);
  const holding = unit.patients.length + unnamedHeld(state, unit);
  const taken = promised.reduce((sum, handoff) => sum + handoff.patients.length, holding);
  const free = Math.max(0, (state.plan.handoff?.capacity[unit.type] ?? 0) - taken);
  const { id, type, status, delay } = unit;
  const queue = unit.arrived_at ? hospital.units : hospital.inbound;
  queue.push({ id, type, status, delay, holding, free, since: unit.arrived_at ?? unit.since });
  queue.sort((a, b) => Date.parse(a.since) - Date.parse(b.since));
}

const waitingAt = (state: State, id: string) =>
  state.patients.filter((patient) => patient.hospital === id && patient.arrived_at && patient.holder).length;

/** Brings what the server derives (who holds whom, each hospital's queue) in line with the records laid over it. */
export function requeue(state: State, server: State): void {
  for (const unit of state.units) {
    const held = heldBy(state, unit.id);
    if (held.join() !== heldBy(server, unit.id).join()) unit.patients = held;
    if (same(unit, byId(server.units, unit.id))) continue;
    for (const hospital of state.hospitals) place(state, hospital, unit);
  }
  for (const hospital of state.hospitals) {
    hospital.waiting = Math.max(0, hospital.waiting + waitingAt(state, hospital.id) - waitingAt(server, hospital.id));
    if (hospital.waiting === 0) hospital.waiting_since = undefined;
  }
}
