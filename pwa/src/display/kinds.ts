// What the app says of each kind of record, and which of its fields an officer can correct.
import { optionsOf } from "../ui/fields";
import type { FactKind, Kind, RecordData, WireRecord } from "../wire/records";
import type { Input, InputName } from "./inputs";
import { count, DELAY_REASONS, hospitalName, outOfServiceReason, STATUSES } from "./words";

/**
 * A field of a record's data: the name of one of the inputs in inputs.ts, or an input written out in place, such as
 * `{ name: "litres", label: "Litres", type: "number", least: 0, most: 500 }`. A name ending in "?" may be left blank.
 */
export type CorrectionField = InputName | `${InputName}?` | (Input & { name: string });

/** These facts act once, on arrival, so there is nothing to correct. */
type CorrectableKind = Exclude<FactKind, "record.amended" | "record.resolved" | "feed.noted">;

interface Described<K extends Kind> {
  /** The record in a few words, with no patient text. */
  words: (data: RecordData[K]) => string;
}

interface Correctable {
  /** What an officer can change. A correction keeps every other field as it is. */
  fields: CorrectionField[];
}

function status({ unit, status, hospital, reason }: RecordData["unit.status"]): string {
  if (status === "at_hospital") return `${unit} arrived at ${hospitalName(hospital)}`;
  const place = hospital ? ` ${status === "transporting" ? "to" : "at"} ${hospitalName(hospital)}` : "";
  const why = reason ? ` (${outOfServiceReason(reason)})` : "";
  return `${unit} ${STATUSES[status].toLowerCase()}${place}${why}`;
}

const CALL: CorrectionField[] = ["incident", "determinant?", "pattern?", "stations?", "needs_transport?", "location?"];
const HANDOFF: CorrectionField[] = ["from_unit", "to_unit", "hospital", "approved_by_radio?"];
const DELAY: CorrectionField = {
  name: "reason",
  label: "Reason for the delay",
  type: "choice",
  options: () => optionsOf(DELAY_REASONS),
};

/** The type checker asks for a row for each kind in the API's description. */
const KINDS: { [K in Kind]: K extends CorrectableKind ? Described<K> & Correctable : Described<K> } = {
  "crew.signed_on": { words: (d) => `Signed on to ${d.unit}`, fields: ["unit"] },
  "crew.signed_off": { words: () => "Signed off", fields: [] },
  "unit.status": { words: status, fields: ["unit", "status", "incident?", "hospital?", "reason?"] },
  "unit.delayed": {
    words: (d) => `${d.unit} delayed: ${DELAY_REASONS[d.reason].toLowerCase()}`,
    fields: ["unit", DELAY],
  },
  "incident.opened": { words: (d) => `Call ${d.incident} opened`, fields: CALL },
  "incident.updated": { words: (d) => `Call ${d.incident} updated`, fields: CALL },
  "incident.closed": { words: (d) => `Call ${d.incident} closed`, fields: ["incident"] },
  "assignment.made": {
    words: (d) => `${d.unit} assigned`,
    fields: ["unit", "incident?", "post?", "hospital?", "eta_minutes?", "triage?"],
  },
  "assignment.acknowledged": { words: () => "Assignment acknowledged", fields: ["assignment"] },
  "assignment.cancelled": { words: () => "Assignment cancelled", fields: ["assignment"] },
  "patient.added": {
    words: (d) => `${d.care.toUpperCase()} patient added`,
    fields: ["unit", "incident", "care", "acuity?"],
  },
  "patient.worsened": { words: () => "Patient marked worse", fields: ["patient"] },
  "shortform.completed": {
    words: () => "Short form",
    fields: ["patient", "form.chief_complaint", "form.last_name?", "form.first_name?"],
  },
  "patient.transferred": {
    words: (d) => `Transfer of care at ${hospitalName(d.hospital)}`,
    fields: ["patient", "hospital", "received_by?"],
  },
  "patient.dismissed": { words: () => "Patient dismissed with no transfer of care", fields: [] },
  "custody.settled": { words: (d) => `Custody settled with ${d.holder}`, fields: ["patient", "holder"] },
  "report.filed": { words: () => "Full report filed", fields: ["report"] },
  "handoff.requested": { words: (d) => `Handoff from ${d.from_unit} to ${d.to_unit} requested` },
  "handoff.decided": { words: (d) => `Handoff ${d.approved ? "approved" : "denied"}` },
  "handoff.declined": { words: () => "Handoff declined" },
  "handoff.cancelled": { words: () => "Handoff cancelled" },
  "handoff.accepted": {
    words: (d) => `Took ${count(d.unnamed ?? d.patients?.length ?? 0, "patient")} from ${d.from_unit}`,
    fields: [...HANDOFF, "patients?", "unnamed?"],
  },
  "handoff.given": {
    words: (d) => `Gave ${count(d.patients.length, "patient")} to ${d.to_unit}`,
    fields: [...HANDOFF, "patients"],
  },
  "responder.departed": {
    words: (d) => `Left a level ${d.acuity} patient for call ${d.for_incident}`,
    fields: [
      "unit",
      "incident",
      "for_incident",
      "acuity",
      "location",
      "checks.time_dependent?",
      "checks.no_closer_unit?",
      "checks.needs_no_treatment?",
      "checks.patient_informed?",
      "checks.dispatch_notified?",
    ],
  },
  "responder.diverted": {
    words: (d) => `Diverted to call ${d.for_incident}`,
    fields: ["unit", "incident", "for_incident", "checks.higher_priority?", "checks.same_zone?"],
  },
  "responder.priority_requested": { words: () => "Priority 1 requested", fields: ["unit", "incident", "acuity"] },
  "responder.suggested": { words: (d) => `Suggested ${d.resource}`, fields: ["unit", "incident", "resource"] },
  "hospital.diverted": {
    words: (d) => `${hospitalName(d.hospital)} ${d.on ? "on" : "off"} diversion`,
    fields: ["hospital", "on"],
  },
  "hospital.visited": {
    words: (d) => `${d.present ? "Checked in at" : "Left"} ${hospitalName(d.hospital)}`,
    fields: ["hospital", "present"],
  },
  "hospital.contacted": { words: (d) => `Spoke with ${hospitalName(d.hospital)}`, fields: ["hospital", "note?"] },
  "alert.declared": { words: (d) => `Hospital alert ${d.on ? "declared" : "ended"}` },
  "level.set": { words: () => "Level set" },
  "level.reviewed": { words: () => "Level reviewed" },
  "level.confirmed": { words: () => "Rise in level confirmed" },
  "level.acknowledged": { words: (d) => `${d.unit} acknowledged the level`, fields: ["unit"] },
  "task.closed": { words: (d) => (d.outcome === "done" ? "Task done" : "Task not needed"), fields: [] },
  "unit.located": { words: (d) => `Position of ${d.unit}`, fields: ["unit"] },
  "unit.checked": { words: (d) => `${d.unit} checked as out of service`, fields: ["unit"] },
  "unit.confirmed": { words: (d) => `Daily check of ${d.unit}`, fields: ["unit"] },
  "unit.joined": {
    words: (d) => `${d.unit} put in service at station ${d.station}`,
    fields: ["station", "approved_by?"],
  },
  "unit.paired": { words: (d) => `${d.unit} paired with ${d.with}`, fields: ["unit", "with"] },
  "incident.held": { words: (d) => `Call ${d.incident} held`, fields: ["incident"] },
  "incident.contacted": {
    words: (d) => `Caller of ${d.incident} ${d.reached ? "reached" : "not reached"}`,
    fields: ["incident", "reached", "changed?", "note?"],
  },
  "transfer.waived": { words: (d) => `Distance waived for transfer ${d.incident}`, fields: ["incident"] },
  "transfer.declined": { words: (d) => `Transfer ${d.incident} declined`, fields: ["incident"] },
  "response.reported": {
    words: (d) => `${d.exception ? "Exception" : "Mileage"} for call ${d.incident}`,
    fields: ["unit", "incident", "miles?"],
  },
  "station.reported": {
    words: (d) => `Station ${d.station} reported ${count((d.suppression_crews ?? 0) + (d.ems_crews ?? 0), "crew")}`,
    fields: ["station", "suppression_crews", "ems_crews", "officer", "officer_id"],
  },
  "station.withdrawn": { words: (d) => `Station ${d.station} withdrew its report`, fields: ["station"] },
  "callback.started": { words: () => "Call-back started", fields: ["station?"] },
  "callback.answered": {
    words: (d) => `${d.agency} ${d.can_staff ? "can" : "cannot"} staff a unit`,
    fields: ["agency", "can_staff"],
  },
  "callback.ended": { words: () => "Call-back ended", fields: [] },
  "aid.recorded": {
    words: (d) => `Mutual aid ${d.direction === "out" ? "to" : "from"} ${d.agency} ${d.state}`,
    fields: ["agency", "determinant?"],
  },
  "feed.noted": { words: (d) => (d.expected ? "CAD link heard" : "CAD link not expected") },
  "record.amended": { words: (d) => (d.void ? "Record withdrawn" : "Record corrected") },
  "record.resolved": { words: (d) => `Inbox item ${d.outcome}` },
};

/** A record from the log or from review may be of a kind that this app does not know. */
function rowOf(kind: string): (Described<Kind> & Partial<Correctable>) | undefined {
  return Object.hasOwn(KINDS, kind) ? (KINDS[kind as Kind] as Described<Kind>) : undefined;
}

/** A record in a few words, with no patient text. */
export function describe({ kind, data }: Pick<WireRecord, "kind" | "data">): string {
  return rowOf(kind)?.words(data) ?? "Record";
}

/** Undefined for a kind that cannot be corrected. */
export const correctionFields = (kind: string): CorrectionField[] | undefined => rowOf(kind)?.fields;
