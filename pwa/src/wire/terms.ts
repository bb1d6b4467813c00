/** An RFC 3339 instant. */
export type Instant = string;

export type Role = "crew" | "chief" | "officer" | "dispatcher" | "hospital" | "admin" | "feed";

export type UnitType = "als" | "bls" | "engine" | "paramedic_engine" | "chase" | "supervisor" | "bus";

export type Status =
  | "available"
  | "dispatched"
  | "en_route"
  | "on_scene"
  | "transporting"
  | "at_hospital"
  | "driver_only"
  | "out_of_service";

export type OutOfServiceReason = "staffing" | "training" | "detail" | "logistics" | "mechanical" | "reserve";

export type DelayReason = "crowding" | "clean_up" | "decontamination" | "documentation" | "resupply" | "other";

export type Care = "bls" | "als";

export type Acuity = 1 | 2 | 3 | 4 | 5;

/** Why a record was refused or set aside, or what a stored fact was flagged for. */
export type Code =
  | "invalid"
  | "not_permitted"
  | "id_reused"
  | "level_too_low"
  | "not_bls"
  | "no_short_form"
  | "different_hospital"
  | "over_capacity"
  | "not_holder"
  | "not_approved"
  | "custody_conflict"
  | "cleared_with_patient"
  | "acuity_too_high"
  | "conditions_unmet"
  | "clock_doubtful";

export type Result = "stored" | "refused" | "review";

export type Outcome = "confirmed" | "corrected" | "dismissed";
