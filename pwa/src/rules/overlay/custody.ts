import type { Patient } from "../../wire/state";
import { addOnce, byId, patch } from "../lists";
import type { Effects } from "./effect";
import { oweReport, reportDeadline } from "./reports";

/** Whether a QR code told this phone more of a patient than the giver has yet told the server. */
export const knowsMore = (scanned: Patient, patient: Patient | undefined): boolean =>
  !patient || Boolean((scanned.form_rev && !patient.form_rev) || (scanned.arrived_at && !patient.arrived_at));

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
  "patient.worsened"(state, data, { at }) {
    const patient = byId(state.patients, data.patient);
    if (patient) Object.assign(patient, { care: "als", worse_at: patient.worse_at ?? at });
  },
  "patient.transferred"(state, { patient: id, hospital }, stamp) {
    const patient = byId(state.patients, id);
    if (!patient || patient.transferred_at) return;
    Object.assign(patient, { holder: null, hospital, transferred_at: stamp.at, contested_by: [] });
    patch(state.reports, id, { hospital_due: reportDeadline(state, stamp.at) });
    patient.records.transferred = stamp.id;
  },
  "patient.dismissed"(state, data) {
    state.patients = state.patients.filter(({ id, transferred_at }) => id !== data.patient || transferred_at);
  },
  "custody.settled"(state, data, { at }) {
    const patient = byId(state.patients, data.patient);
    if (!patient?.contested_by.length) return;
    patient.contested_by = [];
    if (!patient.holder || patient.holder === data.holder) return;
    patient.chain.push({ unit: data.holder, at, settled_by: state.me.name });
    patient.holder = data.holder;
  },
  "report.filed"(state, data, { at }) {
    const report = byId(state.reports, data.report);
    if (report) report.filed_at ??= at;
  },
};
