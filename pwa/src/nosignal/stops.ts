import { clockTime, duration, hospitalName, msSince } from "../display";
import { patientName } from "../rules/form/fields";
import { approvingOfficer } from "../rules/handoffs";
import { type OfferStop, offerApprover, offerStops } from "../rules/stops";
import { heardAt, state } from "../session/state";
import { now } from "../session/time";
import { stopWords } from "../unit/handoff-stops";
import type { Unit } from "../wire/state";
import type { Offer } from "./message";

export const UNAPPROVED = "A duty officer must approve a handoff. Ask by radio, and give their name.";

export const approver = (id: string): string | undefined => approvingOfficer(state(), id, now.value);

export const approverOf = (offer: Offer, unit: Unit): string | undefined =>
  offerApprover(state(), offer, unit, now.value);

function offerStopWords(stop: OfferStop, { terms, at, arrivals }: Offer, unit: Unit): string {
  const arrival = arrivals.find(({ patient }) => "patient" in stop && patient.id === stop.patient.id);
  const name = patientName(arrival?.form ?? null) ?? "A patient";
  switch (stop.code) {
    case "other_crew":
      return `This code is meant for ${terms.to_unit}, and you are ${unit.id}.`;
    case "old_code":
      return `This code is ${duration(msSince(at))} old. Ask ${terms.from_unit} to call it off and start again.`;
    case "ended": {
      const { expired, state: outcome, since } = stop.handoff;
      return `This handoff ${expired ? "expired" : `was ${outcome}`} at ${clockTime(since)}.`;
    }
    case "different_hospital":
      return `You are not recorded as being at ${hospitalName(terms.hospital)}.`;
    default:
      return stopWords(stop, name);
  }
}

/** Why this unit should not accept, in words. */
export function reasonsToRefuse(offer: Offer, unit: Unit): string[] {
  const level = offer.level && offer.level.heard_at > heardAt.value ? offer.level : state().level;
  const stops = offerStops(state(), offer, unit, level.id, now.value);
  return [...new Set(stops.map((stop) => offerStopWords(stop, offer, unit)))];
}
