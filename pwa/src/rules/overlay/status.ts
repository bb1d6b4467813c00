import type { RecordData } from "../../wire/records";
import type { Assignment, State, Unit } from "../../wire/state";
import type { Instant, Status } from "../../wire/terms";
import { earlier } from "../instants";
import { byId } from "../lists";
import { carrying, committed, pastArrival } from "../units";
import { callsAwaiting, joinCall, leaveCall, loseUnitElsewhere } from "./coverage";
import type { Stamp } from "./effect";

type Report = RecordData["unit.status"];

export function closeAssignments(unit: Unit, ends: (assignment: Assignment) => unknown): void {
  unit.assignments = unit.assignments.filter((assignment) => !ends(assignment));
  unit.assignment = unit.assignments.at(-1) ?? null;
}

/** Whether a unit has reached the call that it is on. It may have set out again since. */
export const hasReachedCall = (state: State, unit: Unit): boolean =>
  byId(byId(state.incidents, unit.incident)?.units ?? [], unit.id)?.arrived ??
  (unit.incident !== undefined && pastArrival(unit.status));

/** The call that is meant by a status that names none. */
function impliedCall(state: State, unit: Unit, status: Status): string | undefined {
  const setsOut = !pastArrival(status);
  const awaiting = callsAwaiting(state, unit);
  const next = byId(awaiting, unit.incident) ?? awaiting[0];
  if (next && (setsOut || !hasReachedCall(state, unit))) return next.id;
  return setsOut && pastArrival(unit.status) ? undefined : unit.incident;
}

function finishCall(state: State, unit: Unit, next: string | undefined): void {
  const call = byId(state.incidents, unit.incident);
  if (call) leaveCall(call, unit);
  const awaiting = callsAwaiting(state, unit);
  // An assignment from which the unit was sent elsewhere, before it set out, ends here too.
  closeAssignments(
    unit,
    ({ incident, extra }) =>
      incident === unit.incident || (incident && incident !== next && !extra && !byId(awaiting, incident)),
  );
}

function followCalls(state: State, unit: Unit, { status, incident: named }: Report, at: Instant): void {
  const incident = committed(status) ? (named ?? impliedCall(state, unit, status)) : undefined;
  const changes = incident !== unit.incident;
  const stopsWork = !committed(status) && status !== "available";
  const onScene = !changes && hasReachedCall(state, unit);
  if (stopsWork || (changes && incident)) loseUnitElsewhere(state, unit, incident, at);
  if (changes && unit.incident) finishCall(state, unit, incident);
  unit.incident = incident;
  if (stopsWork) closeAssignments(unit, () => true);
  if (!incident || onScene) return;
  closeAssignments(unit, ({ post }) => post);
  joinCall(state, unit, incident, pastArrival(status));
}

/** A unit has cleared a hospital at its first status without that hospital. */
function followHospital(unit: Unit, { status, hospital: named }: Report, at: Instant): void {
  const continues = carrying(status) && (unit.status === "transporting" || unit.status === status);
  const hospital = named ?? (continues ? unit.hospital : undefined);
  const present = status === "at_hospital" || (status !== "transporting" && hospital);
  const stays = present && unit.arrived_at && (hospital === unit.hospital || !unit.hospital);
  const arrives = present && (status === "at_hospital" || status === "available");
  if (!stays && !arrives && unit.arrived_at)
    closeAssignments(unit, (each) => each.hospital && each.hospital === unit.hospital);
  unit.hospital = stays || arrives || status === "transporting" ? hospital : undefined;
  if (!stays) Object.assign(unit, { arrived_at: arrives ? at : undefined, delay: undefined });
}

/** A patient who was left from an earlier call does not follow the unit to its next hospital. */
function carryPatients(state: State, was: Unit, unit: Unit): void {
  for (const patient of state.patients.filter(({ holder }) => holder === unit.id)) {
    const takenAt = patient.chain.at(-1)?.at ?? patient.added_at;
    const togetherSinceHandoff = patient.hospital === was.hospital || !earlier(takenAt, was.since);
    const sameJourney = patient.chain.length > 1 ? togetherSinceHandoff : patient.incident === unit.incident;
    if (patient.hospital && !(sameJourney && committed(was.status) && committed(unit.status))) continue;
    patient.hospital = unit.hospital ?? patient.hospital;
    if (unit.status === "at_hospital") patient.arrived_at ??= unit.arrived_at ?? null;
  }
}

export function setStatus(state: State, report: Report, { id, at }: Stamp): void {
  const unit = byId(state.units, report.unit);
  if (!unit || unit.record === id || earlier(at, unit.since)) return;
  const was = { ...unit };
  const { status, reason } = report;
  followCalls(state, unit, report, at);
  followHospital(unit, report, at);
  Object.assign(unit, { status, reason, since: at, record: id, also_at: undefined });
  if (status !== "out_of_service") unit.checked_by = undefined;
  else Object.assign(unit, { joined: undefined, station: byId(state.roster.units, unit.id)?.station ?? unit.station });
  carryPatients(state, was, unit);
}
