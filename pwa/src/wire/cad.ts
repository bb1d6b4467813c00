import type { Instant } from "./terms";

/** `stored` and `repeats` count records, of which one message can make several. */
export interface CadCounts {
  messages: number;
  stored: number;
  repeats: number;
  ignored: number;
  heartbeats: number;
}

/** GET /cad. The counts are since the server started. */
export interface CadStatus extends CadCounts {
  since: Instant;
  last_heard?: Instant;
  problems: { code: string; detail: string; count: number; last: Instant }[];
  folder?: string;
  set_aside: number;
}

/** GET and POST /cad/mapping. Only a preview has mistakes. */
export interface CadMapping {
  source: string;
  mistakes?: { line: number; problem: string }[];
}

/** POST /cad/messages. */
export interface CadOutcome extends CadCounts {
  problems: { message?: number; line: number; code: string; detail: string }[];
}

/** POST /cad/try. */
export interface CadTrial extends CadOutcome {
  records: { id: string; kind: string; at: Instant; data: Record<string, unknown> }[];
}
