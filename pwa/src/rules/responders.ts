import type { DepartureChecks, RecordData } from "../wire/records";
import type { Acuity, Code } from "../wire/terms";

/** Only a level 4 or 5 patient may be left for another call. */
export const mayBeLeft = (acuity: Acuity): boolean => acuity >= 4;

/** Priority 1 is for a level 1 or 2 patient. */
export const isPriorityOne = (acuity: Acuity): boolean => acuity <= 2;

/** What the server would flag a first responder's departure for. */
export function departureStops(acuity: Acuity, checks: DepartureChecks): Code[] {
  const stops: Code[] = mayBeLeft(acuity) ? [] : ["acuity_too_high"];
  return Object.values(checks).every(Boolean) ? stops : [...stops, "conditions_unmet"];
}

export const mayDivert = (checks: RecordData["responder.diverted"]["checks"]): boolean =>
  Boolean(checks?.higher_priority && checks.same_zone);
