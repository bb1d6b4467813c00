import type { Kind, RecordData } from "../wire/records";
import type { Instant } from "../wire/terms";

/** A record before it has an id. `at` defaults to now. */
export type Entry = { [K in Kind]: { kind: K; data: RecordData[K]; at?: Instant } }[Kind];
