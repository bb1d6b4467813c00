import type { Kind, WireRecord } from "../../wire/records";
import type { SavedRecord } from "../saved";

const REQUESTS: Kind[] = [
  "handoff.requested",
  "handoff.decided",
  "handoff.declined",
  "handoff.cancelled",
  "alert.declared",
  "level.set",
  "level.reviewed",
  "level.confirmed",
];

/** These act once, in the order of their arrival. */
const COMMANDS: Kind[] = ["record.amended", "record.resolved", "feed.noted"];

/** Only facts can be amended. */
export const amendable = (kind: Kind): boolean => !REQUESTS.includes(kind) && !COMMANDS.includes(kind);

/** Refused records and those in review change nothing. */
export const counts = (saved: SavedRecord): boolean => (saved.receipt?.result ?? "stored") === "stored";

export const amendmentsIn = (all: SavedRecord[]): SavedRecord[] =>
  all.filter((saved) => saved.record.kind === "record.amended");

interface Version {
  record: WireRecord;
  voided: boolean;
}

/** A record as its amendments among `all` leave it. */
export function amended(original: WireRecord, all: SavedRecord[]): Version {
  let version = { record: original, voided: false };
  for (const saved of all) {
    const { kind, data } = saved.record;
    if (kind !== "record.amended" || data.record !== original.id || !counts(saved)) continue;
    const record = { ...version.record, at: data.at ?? version.record.at, data: data.data ?? version.record.data };
    version = { record: record as WireRecord, voided: data.void ?? version.voided };
  }
  return version;
}

/** The records that stand, as amended, in the order that they happened. */
export function standing(chosen: SavedRecord[], all: SavedRecord[]): WireRecord[] {
  if (chosen.length === 0) return [];
  const amendments = amendmentsIn(all);
  return chosen
    .filter(counts)
    .map((saved) => amended(saved.record, amendments))
    .flatMap(({ record, voided }) => (voided ? [] : [record]))
    .sort((a, b) => Date.parse(a.at) - Date.parse(b.at) || (a.id < b.id ? -1 : 1));
}
