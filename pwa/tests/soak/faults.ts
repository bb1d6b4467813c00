/** What can befall one request, with its share of the requests in a seed of average roughness. */
export const MISHAPS = {
  "request lost": 0.04,
  "reply lost": 0.04,
  "reply cut short": 0.01,
  "Wi-Fi sign-in page": 0.01,
  "request duplicated": 0.03,
  "request held back": 0.03,
  "phone killed before sending": 0.005,
  "phone killed before the receipt": 0.005,
  "phone killed storing the receipt": 0.005,
} as const;

export type Mishap = keyof typeof MISHAPS;

/** Each is counted where it takes effect, not where it is planned. */
export const FAULTS = [
  ...(Object.keys(MISHAPS) as Mishap[]),
  "request overtaken by a later one",
  "request stopped by a partition",
  "socket silenced by a partition",
  "phone killed while saving",
  "phone storage closed",
  "clock jumped forward",
  "clock jumped back",
  "expired token refused",
  "refresh reply lost",
  "old refresh token refused",
  "server killed",
  "server killed inside a commit",
  "full disk answered 503",
  "restore",
  "resend asked for",
  "refresh token newer than the backup",
] as const;

export type Fault = (typeof FAULTS)[number];

/** The ways in which a seed can fail. */
export type Breach =
  | "lost"
  | "doubled"
  | "erased"
  | "altered"
  | "misjudged"
  | "stuck"
  | "receipt"
  | "answer"
  | "view"
  | "rebuild"
  | "crash";

export interface Problem {
  breach: Breach;
  detail: string;
}

export interface Outcome {
  seed: number;
  /** Records that a phone called saved. */
  saved: number;
  requests: number;
  faults: Partial<Record<Fault, number>>;
  /** The phones' records in the log, by kind and by result. */
  kinds: Record<string, number>;
  results: Record<string, number>;
  /** A digest of the trace: two runs with the same one made the same requests, and got the same statuses. */
  trace: string;
  problems: Problem[];
  /** Where a failed seed's data folder and trace were left. */
  kept?: string;
}

export function count<Key extends string>(counts: Partial<Record<Key, number>>, key: Key, more = 1): void {
  counts[key] = (counts[key] ?? 0) + more;
}
