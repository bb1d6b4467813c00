import type { RecordData } from "../../wire/records";
import type { Handoff, Patient, State } from "../../wire/state";
import { isOpen } from "../handoffs";
import { addOnce, byId, patch } from "../lists";
import type { Effects, Stamp } from "./effect";
import { oweReport } from "./reports";
import { setStatus } from "./units";

/** Whether a QR code told this phone more of a patient than the giver has yet told the server. */
export const knowsMore = (stub: Patient, patient: Patient | undefined): boolean =>
  !patient || Boolean((stub.form_rev && !patient.form_rev) || (stub.arrived_at && !patient.arrived_at));

function close(state: State, id: string, fields: Partial<Handoff>): void {
  const handoff = byId(state.handoffs, id);
  if (handoff && isOpen(handoff)) Object.assign(handoff, fields);
}

function moveCustody(state: State, data: RecordData["handoff.accepted"], stamp: Stamp): void {
  const { handoff: id, from_unit, to_unit, hospital, approved_by_radio, unnamed } = data;
  const patients = data.patients ?? [];
  const terms = { id, from_unit, to_unit, hospital, patients, unnamed, flags: [], since: stamp.at };
  const handoff = addOnce(state.handoffs, { ...terms, state: "requested" });
  if (handoff.state !== "accepted") Object.assign(handoff, { state: "accepted", since: stamp.at, approved_by_radio });
  const approval = { approved_by: approved_by_radio ?? handoff.decided_by, by_radio: approved_by_radio !== undefined };
  for (const patientId of patients) {
    const stub = byId(stamp.received, patientId);
    const patient = stub ? addOnce(state.patients, structuredClone(stub)) : byId(state.patients, patientId);
    if (!patient || patient.chain.some((link) => link.handoff === id)) continue;
    patient.chain.push({ unit: to_unit, from: from_unit, at: stamp.at, handoff: id, ...approval });
    if (!patient.transferred_at) patient.holder = to_unit;
  }
  const emptied = !state.patients.some((patient) => patient.holder === from_unit);
  if (emptied && byId(state.units, from_unit)?.status === "at_hospital") {
    setStatus(state, { unit: from_unit, status: "available", hospital }, stamp);
  }
}

export const custodyEffects: Effects = {
  "patient.added"(state, { patient: id, unit, incident = "", ...details }, { id: added, at }) {
    const { hospital, arrived_at = null } = byId(state.units, unit) ?? {};
    const times = { added_at: at, arrived_at, transferred_at: null };
    const custody = { holder: unit, chain: [{ unit, at }], contested_by: [] };
    addOnce(state.patients, { id, unit, incident, hospital, ...details, ...times, ...custody, records: { added } });
  },
  "shortform.completed"(state, data, { id }) {
    const patient = byId(state.patients, data.patient);
    if (!patient) return;
    patient.form_rev = patient.records.form = id;
    const { id: report, unit, incident, added_at } = patient;
    oweReport(state, { id: report, patient: report, unit, incident }, added_at);
  },
  "patient.worsened": (state, data, { at }) => patch(state.patients, data.patient, { care: "als", worse_at: at }),
  "patient.transferred"(state, { patient: id, hospital }, stamp) {
    const patient = byId(state.patients, id);
    if (!patient || patient.transferred_at) return;
    Object.assign(patient, { holder: null, hospital, transferred_at: stamp.at });
    patient.records.transferred = stamp.id;
  },
  "patient.dismissed"(state, data) {
    state.patients = state.patients.filter(({ id, transferred_at }) => id !== data.patient || transferred_at);
  },
  "custody.settled"(state, data, { at }) {
    const patient = byId(state.patients, data.patient);
    if (!patient?.contested_by.length) return;
    patient.contested_by = [];
    patient.chain.push({ unit: data.holder, at, settled_by: state.me.name });
    if (!patient.transferred_at) patient.holder = data.holder;
  },
  "report.filed": (state, data, { at }) => patch(state.reports, data.report, { filed_at: at }),
  "handoff.requested"(state, { handoff: id, ...terms }, { at }) {
    addOnce(state.handoffs, { id, ...terms, state: "requested", flags: [], since: at });
  },
  "handoff.decided"(state, { handoff, approved }, { at }) {
    close(state, handoff, { state: approved ? "approved" : "denied", since: at, decided_by: state.me.name });
  },
  "handoff.declined": (state, data, { at }) => close(state, data.handoff, { state: "declined", since: at }),
  "handoff.cancelled": (state, data, { at }) => close(state, data.handoff, { state: "cancelled", since: at }),
  "handoff.accepted": moveCustody,
  "handoff.given": moveCustody,
};
