import { describe } from "../../ui";
import type { WireRecord } from "../../wire/records";
import type { LogLine } from "../../wire/replies";
import { levelName } from "../level/summary";

const SERVER_KINDS = new Map([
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
  if (SERVER_KINDS.has(kind) || !data) return SERVER_KINDS.get(kind) ?? "Record";
  if (LEVEL_KINDS[kind]) return `${LEVEL_KINDS[kind]} ${levelName(String(data.level))}`;
  // Only a unit out of service has a reason from the fixed list.
  const known = kind === "unit.status" && data.status !== "out_of_service" ? { ...data, reason: undefined } : data;
  return describe({ kind, data: known } as Pick<WireRecord, "kind" | "data">);
}

export const concerns = ({ unit, data }: LogLine, wanted: string): boolean =>
  [unit, data?.unit, data?.from_unit, data?.to_unit, data?.holder].includes(wanted);
