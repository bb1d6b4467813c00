import { computed, effect, signal, untracked } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { byId } from "../rules/lists";
import { ahead } from "../rules/overlay";
import { standing } from "../rules/overlay/amendments";
import { knowsMore } from "../rules/overlay/custody";
import { NUMBER_RESTS_MS } from "../rules/overlay/incidents";
import type { SavedRecord } from "../rules/saved";
import { messageOf } from "../sync/http";
import type { ShortForm } from "../wire/form";
import type { IncidentReply, PatientReply } from "../wire/replies";
import type { Incident, Patient } from "../wire/state";
import { api } from ".";
import { heardAt, live, RECEIVED, received, savedRecords, serverState, shown } from "./state";
import { storeText, textOf } from "./texts";
import { clock } from "./time";

interface Cached<T> {
  rev: string;
  reply: T;
  /** When it was fetched. An older app did not keep this. */
  read_at?: number;
}

type PatientText = Pick<PatientReply, "form" | "received_by" | "signature" | "erased">;

const fetching = new Set<string>();
const failures = signal<Record<string, string | undefined>>({});

/** Each read is audited and costs data, so text is fetched once for each revision. */
async function fetchText(path: string, rev: string | undefined): Promise<void> {
  const attempt = `${path} ${rev}`;
  if (!rev || fetching.has(attempt) || untracked(() => textOf<Cached<unknown>>(path))?.rev === rev) return;
  fetching.add(attempt);
  try {
    await storeText(path, { rev, reply: await api(path), read_at: clock.now() });
  } catch (error) {
    failures.value = { ...failures.peek(), [path]: messageOf(error) };
  } finally {
    fetching.delete(attempt);
  }
}

export const patientPath = (id: string) => `/patients/${encodeURIComponent(id)}`;
const scanned = (id: string) => `scanned:${id}`;
const incidentPath = (id: string) => `/incidents/${encodeURIComponent(id)}`;
const patientRev = (patient?: Patient) => [patient?.form_rev, patient?.records.transferred].filter(Boolean).join();
const incidentRev = (incident?: Incident) => [incident?.location_rev, incident?.alone?.since].filter(Boolean).join();

/** This person's records that hold a patient's text, by patient. Every name on a screen looks here. */
const withText = computed(() => {
  const byPatient = new Map<string, SavedRecord[]>();
  for (const each of savedRecords.value) {
    const { kind, data } = each.record;
    if (kind !== "shortform.completed" && kind !== "patient.transferred") continue;
    byPatient.set(data.patient, [...(byPatient.get(data.patient) ?? []), each]);
  }
  return byPatient;
});

/** The patient's text as this phone knows it, with no request made. The crew's own newer records come first. */
export function patientText(patient: Patient): PatientText {
  const server = serverState.value;
  const text: PatientText = { form: null, ...textOf<Cached<PatientText>>(patientPath(patient.id))?.reply };
  const own = withText.value.get(patient.id) ?? [];
  for (const { id, kind, data } of standing(own, savedRecords.value)) {
    const unsent = own.some((each) => each.record.id === id && server && ahead(each, server));
    if (kind === "shortform.completed" && (unsent || !text.form || id === patient.form_rev)) text.form = data.form;
    if (kind === "patient.transferred" && data.received_by) text.received_by = data.received_by;
    if (kind === "patient.transferred" && data.signature) text.signature = data.signature;
  }
  const form = text.form ?? textOf<ShortForm>(scanned(patient.id));
  return { ...text, form: (patient.form_rev && form) || null };
}

/** Fetches the patient's text if it has changed. `error` says why it could not be had. */
export function usePatientText(patient: Patient): PatientText & { error?: string } {
  const path = patientPath(patient.id);
  const rev = patientRev(byId(serverState.value?.patients ?? [], patient.id));
  useEffect(() => void fetchText(path, rev), [path, rev, live.value]);
  return { ...patientText(patient), error: failures.value[path] };
}

/**
 * A call's text as this device last fetched it, with no request. Text fetched before the call opened is ignored: call
 * numbers are reused, and an earlier call's address would send a crew to the wrong place.
 */
export function incidentText(id: string): IncidentReply | undefined {
  const cached = textOf<Cached<IncidentReply>>(incidentPath(id));
  const call = byId(shown.value?.incidents ?? [], id);
  if (!cached?.read_at || cached.rev === incidentRev(call)) return cached?.reply;
  const since = call?.opened_at ? Date.parse(call.opened_at) : clock.now() - NUMBER_RESTS_MS;
  return cached.read_at < since ? undefined : cached.reply;
}

export function useIncidentText(id: string | undefined): IncidentReply | undefined {
  const path = incidentPath(id ?? "");
  const rev = incidentRev(byId(serverState.value?.incidents ?? [], id));
  useEffect(() => void fetchText(path, rev), [path, rev, live.value]);
  return incidentText(id ?? "");
}

/**
 * Keeps patients that came by QR code. Each shows once a `handoff.accepted` names it, and until the server knows it.
 * Pass each patient as the giver saw it, with the giver as its holder.
 */
export async function storeReceived(arrivals: { patient: Patient; form: ShortForm | null }[]): Promise<void> {
  for (const { patient, form } of arrivals) await storeText(scanned(patient.id), form);
  const patients = arrivals.map(({ patient }) => patient);
  await storeText(RECEIVED, [...(received.value ?? []).filter(({ id }) => !byId(patients, id)), ...patients]);
}

/** Fetches a crew's text as soon as it changes, since the signal may be gone by the time it is wanted. */
export function prefetchTexts(): () => void {
  return effect(() => {
    const server = serverState.value;
    // Reading `heardAt` makes each heartbeat a new try at whatever failed.
    if (!server || !live.value || !heardAt.value) return;
    // A patient who is only offered to this crew is not yet open to it.
    const had = ({ chain, contested_by }: Patient) =>
      [...chain.map(({ unit }) => unit), ...contested_by].includes(server.me.unit ?? "");
    const inCare = server.patients.filter((patient) => !patient.transferred_at && had(patient));
    const open = server.incidents.filter((incident) => !incident.closed_at);
    for (const patient of inCare) void fetchText(patientPath(patient.id), patientRev(patient));
    for (const incident of open) void fetchText(incidentPath(incident.id), incidentRev(incident));
    const unknown = received.peek()?.filter((stub) => knowsMore(stub, byId(server.patients, stub.id)));
    if (unknown?.length !== received.peek()?.length) storeText(RECEIVED, unknown).catch(reportError);
  });
}
