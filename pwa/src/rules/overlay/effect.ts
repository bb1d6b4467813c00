import type { Kind, RecordData } from "../../wire/records";
import type { Patient, State } from "../../wire/state";
import type { Instant } from "../../wire/terms";

export interface Stamp {
  id: string;
  at: Instant;
  /** Patients taken by QR code, whom the server may not know yet. */
  received: Patient[];
}

/**
 * What each kind does to the state on screen, in place. A change can arrive before its receipt, so an effect applied
 * to a state that already includes its record must change nothing.
 */
export type Effects = { [K in Kind]?: (state: State, data: RecordData[K], stamp: Stamp) => void };
