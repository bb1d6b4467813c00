import type { Kind, RecordData, WireRecord } from "../wire/records";
import { count, DELAY_REASONS, hospitalName, outOfServiceReason, STATUSES } from "./words";

function status({ unit, status, hospital, reason }: RecordData["unit.status"]): string {
  if (status === "at_hospital") return `${unit} arrived at ${hospitalName(hospital)}`;
  const place = hospital ? ` ${status === "transporting" ? "to" : "at"} ${hospitalName(hospital)}` : "";
  const why = reason ? ` (${outOfServiceReason(reason)})` : "";
  return `${unit} ${STATUSES[status].toLowerCase()}${place}${why}`;
}

const WORDS: { [K in Kind]: (data: RecordData[K]) => string } = {
  "crew.signed_on": (d) => `Signed on to ${d.unit}`,
  "crew.signed_off": () => "Signed off",
  "unit.status": status,
  "unit.delayed": (d) => `${d.unit} delayed: ${DELAY_REASONS[d.reason].toLowerCase()}`,
  "incident.opened": (d) => `Call ${d.incident} opened`,
  "incident.updated": (d) => `Call ${d.incident} updated`,
  "incident.closed": (d) => `Call ${d.incident} closed`,
  "assignment.made": (d) => `${d.unit} assigned`,
  "assignment.acknowledged": () => "Assignment acknowledged",
  "assignment.cancelled": () => "Assignment cancelled",
  "patient.added": (d) => `${d.care.toUpperCase()} patient added`,
  "patient.worsened": () => "Patient marked worse",
  "shortform.completed": () => "Short form",
  "patient.transferred": (d) => `Transfer of care at ${hospitalName(d.hospital)}`,
  "patient.dismissed": () => "Patient dismissed with no transfer of care",
  "custody.settled": (d) => `Custody settled with ${d.holder}`,
  "report.filed": () => "Full report filed",
  "handoff.requested": (d) => `Handoff from ${d.from_unit} to ${d.to_unit} requested`,
  "handoff.decided": (d) => `Handoff ${d.approved ? "approved" : "denied"}`,
  "handoff.declined": () => "Handoff declined",
  "handoff.cancelled": () => "Handoff cancelled",
  "handoff.accepted": (d) => `Took ${count(d.unnamed ?? d.patients?.length ?? 0, "patient")} from ${d.from_unit}`,
  "handoff.given": (d) => `Gave ${count(d.patients.length, "patient")} to ${d.to_unit}`,
  "responder.departed": (d) => `Left a level ${d.acuity} patient for call ${d.for_incident}`,
  "responder.diverted": (d) => `Diverted to call ${d.for_incident}`,
  "responder.priority_requested": () => "Priority 1 requested",
  "responder.suggested": (d) => `Suggested ${d.resource}`,
  "hospital.diverted": (d) => `${hospitalName(d.hospital)} ${d.on ? "on" : "off"} diversion`,
  "hospital.visited": (d) => `${d.present ? "Checked in at" : "Left"} ${hospitalName(d.hospital)}`,
  "hospital.contacted": (d) => `Spoke with ${hospitalName(d.hospital)}`,
  "alert.declared": (d) => `Hospital alert ${d.on ? "declared" : "ended"}`,
  "level.set": () => "Level set",
  "level.reviewed": () => "Level reviewed",
  "level.confirmed": () => "Rise in level confirmed",
  "level.acknowledged": (d) => `${d.unit} acknowledged the level`,
  "task.closed": (d) => (d.outcome === "done" ? "Task done" : "Task not needed"),
  "unit.located": (d) => `Position of ${d.unit}`,
  "unit.checked": (d) => `${d.unit} checked as out of service`,
  "unit.confirmed": (d) => `Daily check of ${d.unit}`,
  "unit.joined": (d) => `${d.unit} put in service at station ${d.station}`,
  "unit.paired": (d) => `${d.unit} paired with ${d.with}`,
  "incident.held": (d) => `Call ${d.incident} held`,
  "incident.contacted": (d) => `Caller of ${d.incident} ${d.reached ? "reached" : "not reached"}`,
  "transfer.waived": (d) => `Distance waived for transfer ${d.incident}`,
  "transfer.declined": (d) => `Transfer ${d.incident} declined`,
  "response.reported": (d) => `${d.exception ? "Exception" : "Mileage"} for call ${d.incident}`,
  "station.reported": (d) =>
    `Station ${d.station} reported ${count((d.suppression_crews ?? 0) + (d.ems_crews ?? 0), "crew")}`,
  "station.withdrawn": (d) => `Station ${d.station} withdrew its report`,
  "callback.started": () => "Call-back started",
  "callback.answered": (d) => `${d.agency} ${d.can_staff ? "can" : "cannot"} staff a unit`,
  "callback.ended": () => "Call-back ended",
  "aid.recorded": (d) => `Mutual aid ${d.direction === "out" ? "to" : "from"} ${d.agency} ${d.state}`,
  "feed.noted": (d) => (d.expected ? "CAD link heard" : "CAD link not expected"),
  "record.amended": (d) => (d.void ? "Record withdrawn" : "Record corrected"),
  "record.resolved": (d) => `Inbox item ${d.outcome}`,
};

/** One of this person's own records in a few words, with no patient text. */
export function describe({ kind, data }: Pick<WireRecord, "kind" | "data">): string {
  return (WORDS[kind] as ((data: unknown) => string) | undefined)?.(data) ?? "Record";
}
