import type { RecordData } from "../../wire/records";
import type { CustodyLink, Handoff, Patient, State } from "../../wire/state";
import { isOpen } from "../handoffs";
import { addOnce, byId } from "../lists";
import { carrying } from "../units";
import type { Effects, Stamp } from "./effect";
import { setStatus } from "./status";

function close(state: State, id: string, fields: Partial<Handoff>): void {
  const handoff = byId(state.handoffs, id);
  if (handoff && isOpen(handoff)) Object.assign(handoff, fields);
}

/** Reports whether the patient changed hands. One whom the giver had already given away is disputed, and stays put. */
function handOver(state: State, patient: Patient, link: CustodyLink, hospital: string): boolean {
  const { holder, chain, contested_by } = patient;
  if (!holder || holder === link.unit || chain.some(({ handoff }) => handoff === link.handoff)) return false;
  if (holder !== link.from && chain.some(({ unit }) => unit === link.from)) {
    patient.contested_by = [...new Set([...contested_by, link.unit])];
    return false;
  }
  chain.push(link);
  Object.assign(patient, { holder: link.unit, hospital });
  if (byId(state.units, link.unit)?.status === "at_hospital") patient.arrived_at ??= link.at;
  return true;
}

/** A giver is free once its last patient has been taken. */
function freeGiver(state: State, { from_unit, hospital }: Handoff, stamp: Stamp): void {
  const giver = byId(state.units, from_unit);
  if (!giver || !carrying(giver.status) || state.patients.some(({ holder }) => holder === from_unit)) return;
  setStatus(
    state,
    { unit: from_unit, status: "available", hospital: (giver.arrived_at && giver.hospital) || hospital },
    stamp,
  );
}

function complete(state: State, data: RecordData["handoff.accepted"], stamp: Stamp): void {
  const { handoff: id, patients: named, approved_by_radio, unnamed, ...terms } = data;
  const patients = named ?? [];
  const handoff = addOnce(state.handoffs, {
    id,
    ...terms,
    patients,
    unnamed,
    state: "requested",
    flags: [],
    since: stamp.at,
  });
  if (handoff.state !== "accepted") Object.assign(handoff, { state: "accepted", since: stamp.at, approved_by_radio });
  if (patients.length > 0) Object.assign(handoff, { patients, unnamed: undefined });
  // Where the other crew's word came first, the handoff keeps its time.
  const { since: at, approved_by_radio: radio } = handoff;
  const approval = { approved_by: radio ?? handoff.decided_by, by_radio: radio !== undefined };
  const link = { unit: terms.to_unit, from: terms.from_unit, at, handoff: id, ...approval };
  const moved = handoff.patients.filter((patientId) => {
    const scanned = byId(stamp.received, patientId);
    const patient = scanned ? addOnce(state.patients, structuredClone(scanned)) : byId(state.patients, patientId);
    return patient && handOver(state, patient, { ...link }, terms.hospital);
  });
  if (moved.length > 0) freeGiver(state, handoff, { ...stamp, at });
}

export const handoffEffects: Effects = {
  "handoff.requested"(state, { handoff: id, ...terms }, { at }) {
    addOnce(state.handoffs, { id, ...terms, state: "requested", flags: [], since: at });
  },
  "handoff.decided"(state, { handoff, approved }, { at }) {
    close(state, handoff, { state: approved ? "approved" : "denied", since: at, decided_by: state.me.name });
  },
  "handoff.declined": (state, data, { at }) => close(state, data.handoff, { state: "declined", since: at }),
  "handoff.cancelled": (state, data, { at }) => close(state, data.handoff, { state: "cancelled", since: at }),
  "handoff.accepted": complete,
  "handoff.given": complete,
};
