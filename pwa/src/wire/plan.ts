import type { CrewMix } from "./desk";
import type { UnitType } from "./terms";

export interface PlanLevel {
  id: string;
  /** As it is said: "Level II". */
  name: string;
  summary?: string;
  /** When it starts and ends, in sentences. */
  rules?: string[];
  /** What the level asks of a crew, with what lower levels ask included. */
  crew: string[];
}

export interface AddedField {
  id: string;
  label: string;
  type: "text" | "number" | "choice";
  options?: string[];
  required?: boolean;
}

/** A mark on the wait at a hospital, counted from arrival. It stops applying once `until` has happened. */
export interface HospitalClock {
  minutes: number;
  label: string;
  reminder: string;
  until: "transfer" | "available" | "clear";
}

/** The parts of the plan that a phone needs with no signal. */
export interface Plan {
  name: string;
  time_zone: string;
  /** Least severe first. */
  levels: PlanLevel[];
  /** Null where the plan has no multi-patient handoffs. */
  handoff: { from_level: string; capacity: Record<UnitType, number>; expires_minutes: number } | null;
  short_form: { from_level: string; hide: string[]; require: string[]; add: AddedField[]; report_due_hours: number };
  /** Shortest first. */
  clocks: HospitalClock[];
  diversion_minutes: number;
  /** Null where the plan has no county-wide hospital alert. */
  alert: { name: string; from_level: string; minutes: number } | null;
  desk: {
    transfers: boolean;
    /** Whether stations report their crews, and how many qualified people make one. */
    reports_crews: boolean;
    crew_size: number;
    mutual_aid: boolean;
    aid_checklist: string[];
    aid_partners: string[];
    /** Present where the plan posts units. */
    post_within_minutes?: number;
    /** "08:30", where each unit's status is confirmed daily. */
    confirm_by?: string;
    minimums?: Partial<Record<"als" | "bls" | "critical_care", CrewMix>>;
  };
  first_responders: { may_leave: boolean; medical_director?: string };
}
