import type { Point, StationReport, TransferDetails, UnitSource } from "./desk";
import type { ClockStatus } from "./keeping";
import type { Plan } from "./plan";
import type { Task } from "./tasks";
import type {
  Acuity,
  Care,
  Code,
  DelayReason,
  Instant,
  Outcome,
  OutOfServiceReason,
  Result,
  Role,
  Status,
  UnitType,
} from "./terms";

export interface Me {
  id: string;
  name: string;
  role: Role;
  /** The unit that a crew is signed on to. */
  unit?: string;
  hospital?: string;
}

interface Listed {
  id: string;
  lat?: number;
  lon?: number;
  /** Only in `GET /roster`: the state leaves the retired out. */
  retired?: boolean;
}

export interface Roster {
  units: (Listed & { type: UnitType; station: string })[];
  stations: (Listed & { name: string })[];
  hospitals: (Listed & { name: string })[];
  /** Only in `GET /roster`. An area's stations, first due first. */
  run_cards?: { id: string; stations: string[]; retired?: boolean }[];
}

export interface Figures {
  available: number;
  committed: number;
  in_service: number;
  pending: number;
  low_priority_held: number;
  largest_incident_stations: number;
  most_at_one_hospital: number;
}

export interface Level {
  id: string;
  name: string;
  since: Instant;
  /** The level that the figures support. */
  target: string;
  /** "Level II since 14:05: 48 of 59 committed (81%). Level III at 16:05 if this holds." */
  explanation: string;
  figures: Figures;
  next?: { level: string; at: Instant };
  review_due?: Instant;
  hold?: { by: string; reason: string; until: Instant };
  /** The last level change or review. */
  reviewed: Instant;
  /** A rise that waits for an officer's `level.confirmed`. */
  proposed?: string;
  /** A unit has acknowledged the level if its `level_seen` is this level or higher, and not before this. */
  acknowledge_from?: Instant;
  /** The CAD link has gone silent, which one of the warnings says. */
  feed_quiet?: boolean;
  warnings: string[];
}

export interface Assignment {
  id: string;
  incident?: string;
  post?: string;
  hospital?: string;
  triage?: boolean;
  extra?: boolean;
  aid?: string;
  code?: string;
  due?: number;
  route?: string;
  head_count?: number;
  at: Instant;
  by: string;
  acknowledged_at?: Instant;
}

export interface Unit {
  id: string;
  type: UnitType;
  station: string;
  status: Status;
  since: Instant;
  /** The record that set the status, for corrections. */
  record?: string;
  incident?: string;
  hospital?: string;
  reason?: OutOfServiceReason;
  /** Arrival at `hospital`, while the unit is there. */
  arrived_at?: Instant;
  delay?: DelayReason;
  /** The newest open assignment; `assignments` has them all, oldest first. */
  assignment: Assignment | null;
  assignments: Assignment[];
  /** The patients that it holds. */
  patients: string[];
  /** The names signed on. */
  crew: string[];
  level_seen?: { level: string; at: Instant };
  /** The time given by the other of the CAD and the crew, when both reported the status. */
  also_at?: Instant;
  position?: Point & { at: Instant };
  /** The chief who found that it has to be out of service. */
  checked_by?: string;
  confirmed_at?: Instant;
  joined?: UnitSource;
}

export interface CustodyLink {
  unit: string;
  at: Instant;
  from?: string;
  handoff?: string;
  approved_by?: string;
  by_radio?: boolean;
  settled_by?: string;
}

/** Carries no identity or clinical text: that is read from `GET /patients/ID`. */
export interface Patient {
  id: string;
  holder: string | null;
  /** The unit that transported the patient. */
  unit: string;
  incident: string;
  care: Care;
  acuity?: Acuity;
  hospital?: string;
  added_at: Instant;
  arrived_at: Instant | null;
  transferred_at: Instant | null;
  worse_at?: Instant;
  /** Changes whenever the short form does; absent while there is none. */
  form_rev?: string;
  chain: CustodyLink[];
  /** Other units that also say that they took this patient, until an officer settles it. */
  contested_by: string[];
  /** The records behind this view, for corrections. */
  records: { added: string; form?: string; transferred?: string };
}

export interface Handoff {
  id: string;
  state: "requested" | "approved" | "denied" | "accepted" | "declined" | "cancelled";
  flags: Code[];
  from_unit: string;
  to_unit: string;
  hospital: string;
  patients: string[];
  /** Patients accepted by typed code, whom the giver's phone has yet to name. */
  unnamed?: number;
  /** When it entered this state. */
  since: Instant;
  expires_at?: Instant;
  /** Cancelled because nobody acted in time. */
  expired?: boolean;
  decided_by?: string;
  approved_by_radio?: string;
}

export interface Incident {
  id: string;
  opened_at?: Instant;
  closed_at?: Instant;
  determinant?: string;
  pattern?: string;
  stations?: number;
  pending: boolean;
  /** Changes whenever the location does; the text is read from `GET /incidents/ID`. */
  location_rev?: string;
  units: { id: string; transport: boolean; arrived: boolean; eta?: Instant }[];
  /** The incoming ambulance was sent elsewhere, and no other has arrived. */
  reassigned?: { unit: string; at: Instant };
  /** A first responder left this patient, and no unit has arrived since. */
  alone?: { unit: string; since: Instant; acuity: Acuity };
  priority_request?: { unit: string; at: Instant; acuity: Acuity };
  suggestion?: { unit: string; at: Instant; resource: string };
  area?: string;
  near?: Point;
  highway?: string;
  transfer?: TransferDetails;
  held_at?: Instant;
  /** Calls back to the caller. Their notes are read from `GET /incidents/ID`. */
  contacts?: { record: string; at: Instant; by: string; reached: boolean; changed?: boolean }[];
  waived_by?: string;
}

export interface UnitAtHospital {
  id: string;
  type: UnitType;
  status: Status;
  /** Arrival, or for an inbound unit the start of transport. */
  since: Instant;
  holding: number;
  /** Places left, after handoffs approved for it. */
  free: number;
  delay?: DelayReason;
}

export interface Proposal {
  /** "A819 and A846 to A830: frees 2". */
  summary: string;
  frees: number;
  handoffs: { from_unit: string; to_unit: string; patients: string[] }[];
}

export interface Hospital {
  id: string;
  name: string;
  /** Longest wait first. */
  units: UnitAtHospital[];
  inbound: UnitAtHospital[];
  /** Patients here and not yet transferred, and the arrival of the one who has waited longest. */
  waiting: number;
  waiting_since?: Instant;
  /** In force only while this is in the future. */
  diversion_until?: Instant;
  /** Officers and chiefs checked in here. */
  present: { id: string; name: string; since: Instant }[];
  last_contact?: { by: string; at: Instant; record: string };
  /** What the plan asks for, given the crowd here. */
  prompts: string[];
}

/** The handoffs that would free the most units at one hospital; `id` is the hospital's. */
export interface Bay {
  id: string;
  proposals: Proposal[];
}

/** A record that needs an officer's eye, as officers and its author see it. */
export interface InboxItem {
  /** What `record.amended`, `record.resolved` and `GET /records/ID` name. */
  id: string;
  kind: string;
  at: Instant;
  author: string;
  author_id: string;
  unit?: string;
  result: Result;
  flags: Code[];
  /** What happened and what is wrong with it, in plain words. */
  title: string;
  reasons: string[];
  /** Set for a patient whose custody is in dispute. */
  dispute?: { patient: string; units: string[] };
  handoff?: string;
  resolution?: { outcome: Outcome; by: string; at: Instant };
  /** Its author has voided it, or changed what it was flagged for. It still waits for an officer. */
  changed?: "taken_back" | "corrected";
  /** The flags that the change took away. Their sentences stay in `reasons`. */
  flags_before?: Code[];
}

export interface LooseCounts {
  patients: number;
  calls: number;
  inbox: number;
}

/** A full report that is owed after a short form or a first responder's departure. */
export interface Report {
  id: string;
  unit: string;
  incident: string;
  patient?: string;
  due: Instant;
  /** When the hospital must have it. */
  hospital_due?: Instant;
  disposition?: string;
  filed_at?: Instant;
}

/** The sections that hold entities by `id`. */
export interface Entities {
  units: Unit[];
  patients: Patient[];
  handoffs: Handoff[];
  incidents: Incident[];
  hospitals: Hospital[];
  bays: Bay[];
  inbox: InboxItem[];
  reports: Report[];
  tasks: Task[];
  stations: StationReport[];
}

/** What one caller may see. docs/api.md says who sees what. */
export interface State extends Entities {
  cursor: string;
  /** The log position that this state includes: a record whose receipt has a greater `seq` is not in it yet. */
  seq: number;
  server_time: Instant;
  drill: boolean;
  me: Me;
  plan: Plan;
  roster: Omit<Roster, "run_cards">;
  level: Level;
  /** The county-wide hospital alert, in force only while `until` is in the future. */
  alert: { until?: Instant; by?: string };
  /** For officers: how many items `GET /inbox` has. This and what follows are absent from a state that an older app stored. */
  inbox_total?: number;
  /** For officers: how many items wait and are not loose ends. `inbox` may hold only some of them. */
  inbox_waiting?: number;
  loose_ends?: LooseCounts;
  /** For officers and admins. */
  clock?: ClockStatus;
  /** For officers and admins: how many stored records the server cannot read or apply. */
  set_aside?: number;
}

export type Change = Partial<State> & { seq: number; removed?: { [Section in keyof Entities]?: string[] } };

export type Frame =
  | { type: "snapshot"; state: State }
  | { type: "change"; state: Change }
  | { type: "heartbeat"; seq: number; server_time: Instant };
