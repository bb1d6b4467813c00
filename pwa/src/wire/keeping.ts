import type { Instant } from "./terms";

export interface BackupStatus {
  /** Empty while no backups are scheduled. */
  folder: string;
  every_seconds: number;
  keep: number;
  last?: Instant;
  bytes: number;
  next?: Instant;
  fault?: string;
}

export interface RetentionStatus {
  /** 0 keeps text for ever. */
  days: number;
  fixed: boolean;
  swept?: Instant;
  erased: number;
  held: number;
  fault?: string;
}

export interface KeepingStatus {
  backups: BackupStatus;
  retention: RetentionStatus;
  keys: { generation: number; retired: number };
  set_aside: string[];
}

/** A move of the server's clock that the server did not see pass. */
export interface ClockJump {
  /** What the clock read just after it. */
  at: Instant;
  /** Below zero for a jump back. */
  seconds: number;
  /** It came between a stop and a start, so may be only downtime. */
  while_off?: boolean;
}

/** What is in doubt about the server's clock, until an admin confirms it. */
export interface ClockStatus {
  /** Oldest first. */
  jumps: ClockJump[];
  /** How far behind the clock erasing and expiring are kept. */
  unconfirmed_seconds: number;
  /** What the clock read when it went too far out to follow. */
  ignored?: Instant;
}
