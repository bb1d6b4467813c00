import type { RecordData } from "../../wire/records";
import type { Incident, State } from "../../wire/state";
import type { Instant } from "../../wire/terms";
import { earlier } from "../instants";
import { addOnce, byId, patch } from "../lists";
import type { Effects, Stamp } from "./effect";
import { oweReport } from "./reports";
import { setStatus } from "./units";

const incidentIn = (state: State, id: string) => addOnce(state.incidents, { id, pending: false, units: [] });

function describe(state: State, data: RecordData["incident.updated"], { at }: Stamp): void {
  const {
    incident: id,
    location: _text,
    phone: _phone,
    lat: _lat,
    lon: _lon,
    needs_transport = true,
    clear = [],
    ...details
  } = data;
  const call = addOnce(state.incidents, { id, opened_at: at, pending: needs_transport, units: [] });
  Object.assign(call, details);
  for (const detail of clear) call[detail === "position" ? "near" : detail] = undefined;
}

/** A number that has gone unused for longer than this starts a new call when it is opened again. */
export const NUMBER_RESTS_MS = 12 * 3_600_000;
/** A call's units may name it this long before it is opened. */
const OPENING_LAG_MS = 600_000;

/** By the times that the state shows. The server also knows when the call was last edited. */
function hasRested(state: State, call: Incident, at: Instant): boolean {
  const mentions = [
    ...state.units.filter((unit) => unit.incident === call.id).map((unit) => unit.since),
    ...state.units.flatMap((unit) =>
      unit.assignments.filter((each) => each.incident === call.id).map((each) => each.at),
    ),
    ...state.patients.filter((patient) => patient.incident === call.id).map((patient) => patient.added_at),
  ].filter((time) => Date.parse(at) - Date.parse(time) > OPENING_LAG_MS);
  const own = [call.opened_at, call.closed_at, call.held_at, call.alone?.since, call.contacts?.at(-1)?.at];
  const times = [...own, ...mentions].flatMap((time) => (time ? Date.parse(time) : []));
  return times.length > 0 && Date.parse(at) - Math.max(...times) > NUMBER_RESTS_MS;
}

function open(state: State, data: RecordData["incident.opened"], stamp: Stamp): void {
  const call = byId(state.incidents, data.incident);
  const rested = call && hasRested(state, call, stamp.at);
  if (call && (rested || (call.closed_at && earlier(call.closed_at, stamp.at)))) {
    // Each field is emptied and not removed, so that an undo can bring it back.
    const emptied = Object.fromEntries(Object.keys(call).map((field) => [field, undefined]));
    const units = rested ? [] : call.units;
    const pending = (data.needs_transport ?? true) && !units.some((unit) => unit.transport);
    Object.assign(call, emptied, { id: call.id, opened_at: stamp.at, pending, units });
  }
  describe(state, data, stamp);
}

export const incidentEffects: Effects = {
  "incident.opened": open,
  "incident.updated": describe,
  "incident.closed": (state, data, { at }) => patch(state.incidents, data.incident, { closed_at: at, pending: false }),
  "transfer.declined": (state, data, { at }) =>
    patch(state.incidents, data.incident, { closed_at: at, pending: false }),
  "transfer.waived": (state, data) => patch(state.incidents, data.incident, { waived_by: state.me.name }),
  "incident.held"(state, { incident }, { at }) {
    incidentIn(state, incident).held_at ??= at;
  },
  "incident.contacted"(state, { incident, reached, changed }, { id, at }) {
    const call = incidentIn(state, incident);
    const others = (call.contacts ?? []).filter(({ record }) => record !== id);
    call.contacts = [...others, { record: id, at, by: state.me.name, reached: reached ?? false, changed }];
  },
  "responder.departed"(state, { unit, incident, for_incident, acuity }, stamp) {
    const left = incidentIn(state, incident);
    if (!left.units.some((other) => other.transport && other.arrived)) left.alone = { unit, acuity, since: stamp.at };
    const disposition = "Patient Treated, Released (per protocol)";
    oweReport(state, { id: stamp.id, unit, incident, disposition }, stamp.at);
    setStatus(state, { unit, status: "en_route", incident: for_incident }, stamp);
  },
  "responder.diverted"(state, { unit, for_incident }, stamp) {
    setStatus(state, { unit, status: "en_route", incident: for_incident }, stamp);
  },
  "responder.priority_requested"(state, { unit, incident, acuity }, { at }) {
    incidentIn(state, incident).priority_request = { unit, acuity, at };
  },
  "responder.suggested"(state, { unit, incident, resource }, { at }) {
    incidentIn(state, incident).suggestion = { unit, resource, at };
  },
};
