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
