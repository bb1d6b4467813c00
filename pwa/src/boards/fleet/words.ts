import { hospitalName, OUT_OF_SERVICE_REASONS, UNIT_TYPES } from "../../display";
import type { UnitSource } from "../../wire/desk";
import type { Assignment, Unit } from "../../wire/state";
import type { UnitType } from "../../wire/terms";

export const shortType = (type: UnitType): string => UNIT_TYPES[type].replace(" ambulance", "");

export const SOURCES: Record<UnitSource, string> = {
  surge: "Surge unit",
  call_back: "Called back",
  mutual_aid: "Borrowed",
};

function callWords(extra?: boolean, triage?: boolean): string {
  if (extra) return "Extra on call";
  return triage ? "Triage call" : "Call";
}

export function placeOf({ incident, post, hospital, triage, extra, aid, route }: Assignment): string {
  const call = incident && `${callWords(extra, triage)} ${incident}`;
  const place = call ?? (post ? `Post ${post}` : `Go to ${hospitalName(hospital)}`);
  return [place, aid && `lent to ${aid}`, route && `via ${route}`].filter(Boolean).join(", ");
}

/** Where the unit is, or why it is out, where its assignments do not already say. */
export function whereabouts({ hospital, reason, incident, assignments }: Unit): string | undefined {
  if (hospital) return hospitalName(hospital);
  if (reason) return OUT_OF_SERVICE_REASONS[reason];
  return incident && !assignments.some((each) => each.incident === incident) ? `Call ${incident}` : undefined;
}
