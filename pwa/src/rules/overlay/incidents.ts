import type { RecordData } from "../../wire/records";
import type { Incident, State } from "../../wire/state";
import type { Instant } from "../../wire/terms";
import { earlier } from "../instants";
import { byId, patch } from "../lists";
import { clearRequests, incidentIn, needsAmbulance, showsRequests } from "./coverage";
import type { Effects, Stamp } from "./effect";
import { oweReport } from "./reports";
import { closeAssignments, setStatus } from "./status";

function describe(state: State, data: RecordData["incident.updated"]): void {
  const {
    incident: id,
    location: _text,
    phone: _phone,
    lat: _lat,
    lon: _lon,
    needs_transport,
    clear = [],
    ...details
  } = data;
  const call = incidentIn(state, id);
  // A new determinant outdates a pattern that was given for the old one.
  if (details.determinant && call.determinant && details.determinant !== call.determinant) call.pattern = undefined;
  if (needs_transport !== undefined) call.pending = needs_transport && needsAmbulance(call);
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

function open(state: State, data: RecordData["incident.opened"], { at }: Stamp): void {
  const call = incidentIn(state, data.incident);
  const rested = hasRested(state, call, at);
  if (rested || (call.closed_at && earlier(call.closed_at, at))) {
    // Each field is emptied and not removed, so that an undo can bring it back.
    const emptied = Object.fromEntries(Object.keys(call).map((field) => [field, undefined]));
    Object.assign(call, emptied, { id: call.id, units: rested ? [] : call.units });
  }
  const defaults = call.opened_at ? {} : { needs_transport: true };
  call.opened_at ??= at;
  describe(state, { ...defaults, ...data });
}

function close(state: State, id: string, closed_at: Instant): void {
  const call = byId(state.incidents, id);
  if (!call) return;
  Object.assign(call, { closed_at, pending: false, alone: undefined });
  clearRequests(call);
  for (const unit of state.units) closeAssignments(unit, ({ incident, extra }) => extra && incident === id);
}

export const incidentEffects: Effects = {
  "incident.opened": open,
  "incident.updated": describe,
  "incident.closed"(state, { incident }, { at }) {
    if (!byId(state.incidents, incident)?.closed_at) close(state, incident, at);
  },
  "transfer.declined": (state, { incident }, { at }) => close(state, incident, at),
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
    if (byId(state.reports, stamp.id)) return;
    const left = incidentIn(state, incident);
    // A crew does not see another unit's status, and takes one that has arrived to be there still.
    const stays = (other: string) => other !== unit && (byId(state.units, other)?.status ?? "on_scene") === "on_scene";
    const attended = left.units.some(({ id, arrived }) => arrived && stays(id));
    left.alone = attended ? undefined : { unit, acuity, since: stamp.at };
    const disposition = "Patient Treated, Released (per protocol)";
    oweReport(state, { id: stamp.id, unit, incident, disposition }, stamp.at);
    setStatus(state, { unit, status: "en_route", incident: for_incident }, stamp);
  },
  "responder.diverted"(state, { unit, for_incident }, stamp) {
    setStatus(state, { unit, status: "en_route", incident: for_incident }, stamp);
  },
  "responder.priority_requested"(state, { unit, incident, acuity }, { at }) {
    const call = incidentIn(state, incident);
    if (showsRequests(call)) call.priority_request = { unit, acuity, at };
  },
  "responder.suggested"(state, { unit, incident, resource }, { at }) {
    const call = incidentIn(state, incident);
    if (showsRequests(call)) call.suggestion = { unit, resource, at };
  },
};
