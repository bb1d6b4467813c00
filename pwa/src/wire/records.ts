import type { Aid, CrewMix, DeclineReason, ResponseException, StationCrews, TransferDetails, UnitSource } from "./desk";
import type { ShortForm } from "./form";
import type { TaskOutcome } from "./tasks";
import type {
  Acuity,
  Care,
  Code,
  DelayReason,
  Instant,
  Outcome,
  OutOfServiceReason,
  Result,
  Status,
  UnitType,
} from "./terms";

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
  /** The caller's number. Like the location and the exact position, it is patient text. */
  phone?: string;
  lat?: number;
  lon?: number;
  /** A run card, or the first-due station. */
  area?: string;
  /** The reported direction, on a limited-access highway. */
  highway?: string;
  transfer?: TransferDetails;
}

/** The `data` of each record kind that the app writes. The API's description says who may write which. */
export interface RecordData {
  "crew.signed_on": { unit: string };
  "crew.signed_off": Record<string, never>;
  "unit.status": { unit: string; status: Status; incident?: string; hospital?: string; reason?: OutOfServiceReason };
  "unit.delayed": { unit: string; reason: DelayReason };
  "incident.opened": IncidentDetails;
  /** `clear` is the details to empty. The location and the phone are emptied by giving them as "". */
  "incident.updated": IncidentDetails & {
    clear?: ("determinant" | "pattern" | "stations" | "area" | "highway" | "position")[];
  };
  "incident.closed": { incident: string };
  "assignment.made": {
    assignment: string;
    unit: string;
    incident?: string;
    post?: string;
    hospital?: string;
    eta_minutes?: number;
    triage?: boolean;
    /** A first-due station's further unit, which reports to the incident commander and stays uncommitted. */
    extra?: boolean;
    /** The agency that the unit is lent to. */
    aid?: string;
    code?: string;
    due?: number;
    against_advice?: boolean;
    reason?: string;
  };
  "assignment.acknowledged": { assignment: string; route?: string; head_count?: number };
  "assignment.cancelled": { assignment: string };
  "patient.added": { patient: string; unit: string; incident: string; care: Care; acuity?: Acuity };
  "patient.worsened": { patient: string };
  "shortform.completed": { patient: string; form: ShortForm };
  /** `signature` is a PNG data URL. */
  "patient.transferred": { patient: string; hospital: string; received_by?: string; signature?: string };
  "patient.dismissed": { patient: string };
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
  "level.confirmed": { level: string };
  "level.acknowledged": { unit: string; level: string };
  "task.closed": { task: string; outcome: TaskOutcome };
  /** With no position, it withdraws the last one. */
  "unit.located": { unit: string; lat?: number; lon?: number };
  "unit.checked": { unit: string };
  "unit.confirmed": { unit: string; crew?: CrewMix; critical_care?: boolean };
  "unit.joined": { unit: string; type: UnitType; station: string; source: UnitSource; approved_by?: string };
  "unit.paired": { unit: string; with: string };
  "incident.held": { incident: string };
  "incident.contacted": { incident: string; reached: boolean; changed?: boolean; note?: string };
  "transfer.waived": { incident: string };
  "transfer.declined": { incident: string; reason: DeclineReason };
  "response.reported": { unit: string; incident: string; exception?: ResponseException; miles?: number };
  "station.reported": StationCrews & { station: string };
  "station.withdrawn": { station: string };
  "callback.started": { call_back: string; station?: string };
  "callback.answered": { call_back: string; agency: string; can_staff: boolean };
  "callback.ended": { call_back: string };
  "aid.recorded": Aid;
  "feed.noted": { expected: boolean };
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
