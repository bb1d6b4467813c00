import { describe } from "../../display";
import { byId } from "../../rules/lists";
import { state } from "../../session/state";
import type { WireRecord } from "../../wire/records";
import type { LogLine } from "../../wire/replies";
import { levelName } from "../level/summary";
import { jumpWords } from "../upkeep/spans";

const SERVER_KINDS = new Map([
  ["amendment.completed", "Correction applied to a record that came after it"],
  ["handoff.expired", "Handoff request expired"],
  ["plan.activated", "Plan put in force"],
  ["roster.changed", "Roster changed"],
]);

const LEVEL_KINDS: Record<string, string> = {
  "level.changed": "Level changed to",
  "level.set": "Level overridden:",
  "level.reviewed": "Level reviewed:",
};

export function wordsOf({ kind, data, result }: LogLine): string {
  if (result === "review") return "A record set aside for review";
  if (kind === "clock.stepped" && data) return `The server's clock jumped ${jumpWords(Number(data.by_ms) / 1000)}`;
  if (SERVER_KINDS.has(kind) || !data) return SERVER_KINDS.get(kind) ?? "Record";
  if (LEVEL_KINDS[kind]) return `${LEVEL_KINDS[kind]} ${levelName(String(data.level))}`;
  // Only a unit out of service has a reason from the fixed list.
  const known = kind === "unit.status" && data.status !== "out_of_service" ? { ...data, reason: undefined } : data;
  return describe({ kind, data: known } as Pick<WireRecord, "kind" | "data">) + crewsOf(data);
}

/** The units of the handoff that a record names, while that handoff is still in the state. */
function crewsOf(data: NonNullable<LogLine["data"]>): string {
  const handoff = data.from_unit ? undefined : byId(state().handoffs, String(data.handoff));
  return handoff ? `: ${handoff.from_unit} to ${handoff.to_unit}` : "";
}

const ofKinds =
  (...starts: string[]) =>
  ({ kind }: LogLine) =>
    starts.some((start) => kind.startsWith(start));

export const TOPICS = {
  "Level and tasks": (line) => ofKinds("level.", "alert.", "task.")(line) && line.kind !== "level.acknowledged",
  "Unit statuses": ofKinds("unit.status"),
  "Calls and assignments": ofKinds("incident.", "assignment.", "responder."),
  "Patients and handoffs": ofKinds("patient.", "shortform.", "handoff.", "custody."),
  Hospitals: ofKinds("hospital.", "alert."),
  Corrections: ofKinds("record.", "amendment."),
  "Flagged, refused or in review": ({ result, flags }) => result !== "stored" || flags.length > 0,
} satisfies Record<string, (line: LogLine) => boolean>;

/** A blank field matches every line. */
export interface Filter {
  unit: string;
  topic: keyof typeof TOPICS | "";
}

export const matches = (line: LogLine, { unit, topic }: Filter): boolean =>
  (!unit || concerns(line, unit)) && (!topic || TOPICS[topic](line));

const concerns = ({ unit, data }: LogLine, wanted: string): boolean =>
  [unit, data?.unit, data?.from_unit, data?.to_unit, data?.holder].includes(wanted);
