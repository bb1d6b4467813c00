import { plusMinutes } from "../instants";
import { byId, patch } from "../lists";
import { callsAwaiting, incidentIn, joinCall, loseUnit, loseUnitElsewhere } from "./coverage";
import type { Effects } from "./effect";
import { closeAssignments, hasReachedCall, setStatus } from "./status";

export const assignmentEffects: Effects = {
  "assignment.made"(state, data, stamp) {
    const { assignment: id, unit: unitId, eta_minutes, against_advice: _advice, reason: _text, ...terms } = data;
    const { incident, extra } = terms;
    const unit = byId(state.units, unitId);
    if (!unit || byId(unit.assignments, id)) return;
    closeAssignments(unit, (open) => !open.incident || open.incident === incident || open.extra);
    unit.assignment = { id, ...terms, at: stamp.at, by: state.me.name };
    unit.assignments.push(unit.assignment);
    if (!incident) return;
    const call = incidentIn(state, incident);
    if (extra || (incident === unit.incident && hasReachedCall(state, unit))) return;
    if (unit.status === "available") setStatus(state, { unit: unitId, status: "dispatched", incident }, stamp);
    loseUnitElsewhere(state, unit, incident, stamp.at);
    joinCall(state, unit, incident, false);
    patch(call.units, unitId, { eta: eta_minutes === undefined ? undefined : plusMinutes(stamp.at, eta_minutes) });
  },
  "assignment.acknowledged"(state, data, { at }) {
    for (const assignment of state.units.flatMap((unit) => [unit.assignment, ...unit.assignments])) {
      if (assignment?.id !== data.assignment) continue;
      assignment.acknowledged_at ??= at;
      assignment.route = data.route ?? assignment.route;
      assignment.head_count = data.head_count ?? assignment.head_count;
    }
  },
  "assignment.cancelled"(state, data, stamp) {
    for (const unit of state.units) {
      const assignment = byId(unit.assignments, data.assignment);
      if (!assignment) continue;
      closeAssignments(unit, (open) => open === assignment);
      const call = byId(callsAwaiting(state, unit), assignment.incident);
      if (call) loseUnit(call, unit, stamp.at);
      const dispatchedByIt = unit.status === "dispatched" && unit.since === assignment.at;
      if (dispatchedByIt) setStatus(state, { unit: unit.id, status: "available" }, stamp);
    }
  },
};
