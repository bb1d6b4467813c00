import type { RecordData } from "../wire/records";
import type { State } from "../wire/state";
import { addOnce, type Effects, patch, type Stamp } from "./effect";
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

export const incidentEffects: Effects = {
  "incident.opened": describe,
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
    call.contacts = [...others, { record: id, at, by: state.me.name, reached, changed }];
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
