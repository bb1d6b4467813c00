import type { RecordData } from "../../wire/records";
import type { State, Unit } from "../../wire/state";
import { earlier } from "../instants";
import { addOnce, byId, patch } from "../lists";
import { committed, transports } from "../units";
import type { Effects, Stamp } from "./effect";

/** The `since` of a unit that the server has told this phone nothing about. */
export const NEVER = new Date(0).toISOString();

/** What a unit starts with when a record brings it into view before the server has. */
export const blankUnit = () => ({ since: NEVER, assignment: null, assignments: [], patients: [], crew: [] });

function keepAssignments(unit: Unit, keep: (assignment: Unit["assignments"][number]) => boolean): void {
  unit.assignments = unit.assignments.filter(keep);
  unit.assignment = unit.assignments.at(-1) ?? null;
}

function markArrival(state: State, unit: Unit): void {
  for (const patient of state.patients.filter((each) => each.holder === unit.id && !each.arrived_at)) {
    if (unit.hospital) patient.hospital = unit.hospital;
    if (unit.status === "at_hospital") patient.arrived_at = unit.arrived_at ?? null;
  }
  const incident = byId(state.incidents, unit.incident);
  if (incident && unit.status === "on_scene") patch(incident.units, unit.id, { arrived: true });
}

export function setStatus(state: State, data: RecordData["unit.status"], { id, at }: Stamp): void {
  const unit = byId(state.units, data.unit);
  if (!unit || earlier(at, unit.since)) return;
  const { status, reason } = data;
  const incident = committed(status) ? (data.incident ?? unit.incident) : undefined;
  const hospital = data.hospital ?? (status === "at_hospital" ? unit.hospital : undefined);
  const stays = hospital === unit.hospital && status !== "transporting" && unit.arrived_at;
  const arrived_at = stays || (status === "at_hospital" ? at : undefined);
  const left = unit.incident !== incident && unit.incident;
  keepAssignments(unit, (assignment) => assignment.incident !== left);
  Object.assign(unit, { status, reason, incident, hospital, arrived_at, since: at, record: id });
  if (!stays) unit.delay = undefined;
  markArrival(state, unit);
}

function signOff(state: State): void {
  const unit = byId(state.units, state.me.unit);
  if (unit) unit.crew = unit.crew.filter((name) => name !== state.me.name);
  state.me.unit = undefined;
}

export const unitEffects: Effects = {
  "crew.signed_on"(state, data) {
    const listed = byId(state.roster.units, data.unit);
    if (!listed) return;
    signOff(state);
    state.me.unit = listed.id;
    addOnce(state.units, { ...listed, ...blankUnit(), status: "available" }).crew.push(state.me.name);
  },
  "crew.signed_off": signOff,
  "unit.status": setStatus,
  "unit.delayed": (state, data) => patch(state.units, data.unit, { delay: data.reason }),
  "assignment.made"(state, { assignment: id, unit: unitId, incident, post, hospital, triage, extra, aid }, stamp) {
    const unit = byId(state.units, unitId);
    if (!unit || byId(unit.assignments, id)) return;
    keepAssignments(unit, (assignment) => assignment.incident !== undefined);
    unit.assignment = addOnce(unit.assignments, {
      id,
      incident,
      post,
      hospital,
      triage,
      extra,
      aid,
      at: stamp.at,
      by: state.me.name,
    });
    if (extra) return;
    if (incident && unit.status === "available")
      setStatus(state, { unit: unitId, status: "dispatched", incident }, stamp);
    const call = byId(state.incidents, incident);
    const transport = transports(unit);
    if (call) addOnce(call.units, { id: unitId, transport, arrived: false });
    if (call && transport) call.pending = false;
  },
  "assignment.acknowledged"(state, data, { at }) {
    for (const assignment of state.units.flatMap((unit) => [unit.assignment, ...unit.assignments])) {
      if (assignment?.id !== data.assignment) continue;
      assignment.acknowledged_at ??= at;
      assignment.route = data.route ?? assignment.route;
      assignment.head_count = data.head_count ?? assignment.head_count;
    }
  },
  "assignment.cancelled"(state, data) {
    for (const unit of state.units) keepAssignments(unit, (assignment) => assignment.id !== data.assignment);
  },
};
