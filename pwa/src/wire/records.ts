import type { ShortForm } from "./form";
import type { Acuity, Care, Code, DelayReason, Instant, Outcome, OutOfServiceReason, Result, Status } from "./terms";

export interface HandoffTerms {
  handoff: string;
  from_unit: string;
  to_unit: string;
  hospital: string;
  patients: string[];
}

export interface DepartureChecks {
  time_dependent: boolean;
  no_closer_unit: boolean;
  needs_no_treatment: boolean;
  patient_informed: boolean;
  dispatch_notified: boolean;
}

interface IncidentDetails {
  incident: string;
  determinant?: string;
  pattern?: string;
  stations?: number;
  needs_transport?: boolean;
  location?: string;
}

/** The `data` of each record kind that the app writes. docs/records.md says who may write which. */
export interface RecordData {
  "crew.signed_on": { unit: string };
  "crew.signed_off": Record<string, never>;
  "unit.status": { unit: string; status: Status; incident?: string; hospital?: string; reason?: OutOfServiceReason };
  "unit.delayed": { unit: string; reason: DelayReason };
  "incident.opened": IncidentDetails;
  "incident.updated": IncidentDetails;
  "incident.closed": { incident: string };
  "assignment.made": {
    assignment: string;
    unit: string;
    incident?: string;
    post?: string;
    hospital?: string;
    eta_minutes?: number;
    triage?: boolean;
  };
  "assignment.acknowledged": { assignment: string };
  "assignment.cancelled": { assignment: string };
  "patient.added": { patient: string; unit: string; incident: string; care: Care; acuity?: Acuity };
  "patient.worsened": { patient: string };
  "shortform.completed": { patient: string; form: ShortForm };
  /** `signature` is a PNG data URL. */
  "patient.transferred": { patient: string; hospital: string; received_by?: string; signature?: string };
  "custody.settled": { patient: string; holder: string };
  /** `report` is the id of an entry in the state's `reports`. */
  "report.filed": { report: string };
  "handoff.requested": HandoffTerms;
  "handoff.decided": { handoff: string; approved: boolean };
  "handoff.declined": { handoff: string };
  "handoff.cancelled": { handoff: string };
  /** A receiver who has only a typed code sends no `patients`, and their count as `unnamed`. */
  "handoff.accepted": HandoffTerms & { approved_by_radio?: string; unnamed?: number };
  /** The giver's side of a handoff accepted with no signal. */
  "handoff.given": HandoffTerms & { approved_by_radio?: string };
  "responder.departed": {
    unit: string;
    incident: string;
    for_incident: string;
    acuity: Acuity;
    location: string;
    checks: DepartureChecks;
  };
  "responder.diverted": {
    unit: string;
    incident: string;
    for_incident: string;
    checks: { higher_priority: boolean; same_zone: boolean };
  };
  "responder.priority_requested": { unit: string; incident: string; acuity: Acuity };
  "responder.suggested": { unit: string; incident: string; resource: string };
  "hospital.diverted": { hospital: string; on: boolean };
  "hospital.visited": { hospital: string; present: boolean };
  "hospital.contacted": { hospital: string; note?: string };
  "alert.declared": { on: boolean };
  "level.set": { level: string; reason: string; until?: Instant };
  "level.reviewed": { level: string };
  "record.amended": { record: string; reason: string; at?: Instant; data?: object; void?: boolean };
  "record.resolved": { record: string; outcome: Outcome };
}

export type Kind = keyof RecordData;

export type WireRecord = {
  [K in Kind]: {
    id: string;
    kind: K;
    at: Instant;
    data: RecordData[K];
    /** The phone's own clock, before the measured offset was applied. */
    device_at?: Instant;
    /** The first receipt, whole, when the record is offered again to a restored server. */
    receipt?: Receipt;
  };
}[Kind];

export interface Receipt {
  id: string;
  result: Result;
  seq: number;
  flags: Code[];
  code?: Code;
  message?: string;
  repeat?: boolean;
  received_at: Instant;
  signature: string;
}

export interface SyncReply {
  receipts: Receipt[];
  cursor: string;
  server_time: Instant;
  resend: boolean;
}
