// Generated from server/openapi by `npm run wire`. Do not edit.

import type { Schemas } from "./schemas";

export type HandoffTerms = Schemas["handoff.requested"];
export type DepartureChecks = Required<NonNullable<Schemas["responder.departed"]["checks"]>>;
export type Receipt = Schemas["Receipt"];
export type SyncReply = Schemas["SyncReply"];

/** The kinds that are never refused, and that can be corrected. */
export type FactKind =
  | "aid.recorded"
  | "assignment.acknowledged"
  | "assignment.cancelled"
  | "assignment.made"
  | "callback.answered"
  | "callback.ended"
  | "callback.started"
  | "crew.signed_off"
  | "crew.signed_on"
  | "custody.settled"
  | "feed.noted"
  | "handoff.accepted"
  | "handoff.given"
  | "hospital.contacted"
  | "hospital.diverted"
  | "hospital.visited"
  | "incident.closed"
  | "incident.contacted"
  | "incident.held"
  | "incident.opened"
  | "incident.updated"
  | "level.acknowledged"
  | "patient.added"
  | "patient.dismissed"
  | "patient.transferred"
  | "patient.worsened"
  | "record.amended"
  | "record.resolved"
  | "report.filed"
  | "responder.departed"
  | "responder.diverted"
  | "responder.priority_requested"
  | "responder.suggested"
  | "response.reported"
  | "shortform.completed"
  | "station.reported"
  | "station.withdrawn"
  | "task.closed"
  | "transfer.declined"
  | "transfer.waived"
  | "unit.checked"
  | "unit.confirmed"
  | "unit.delayed"
  | "unit.joined"
  | "unit.located"
  | "unit.paired"
  | "unit.status";

/** The kinds that the server may refuse. */
export type RequestKind =
  | "alert.declared"
  | "handoff.cancelled"
  | "handoff.decided"
  | "handoff.declined"
  | "handoff.requested"
  | "level.confirmed"
  | "level.reviewed"
  | "level.set";

export type Kind = FactKind | RequestKind;

/** The `data` of each kind. */
export type RecordData = Pick<Schemas, Kind>;

export type WireRecord = { [K in Kind]: Omit<Schemas["Envelope"], "kind"> & { kind: K; data: RecordData[K] } }[Kind];
