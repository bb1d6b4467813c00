import { count } from "../display";
import type { Stop } from "../rules/stops";
import { nameOf } from ".";

/** A stop in words. The wording of a level or a patient is for the crew that would give the patient away. */
export function stopWords(stop: Stop): string {
  switch (stop.code) {
    case "not_permitted":
      return "The plan has no multi-patient handoffs.";
    case "level_too_low":
      return `Handoffs start at ${stop.from.name}. Stay with your patient.`;
    case "not_bls":
      return `${nameOf(stop.patient)} needs ALS care, and must stay with you.`;
    case "no_short_form":
      return `${nameOf(stop.patient)} has no short form. Complete it first.`;
    case "different_hospital":
      return "You are not at the same hospital.";
    case "not_approved":
      return "A duty officer must approve before you take a patient. Wait, or ask by radio.";
    case "over_capacity": {
      const places = stop.free ? `only ${count(stop.free, "place")}` : "no place";
      return `${stop.unit} already holds ${count(stop.holding, "patient")} and has ${places} free.`;
    }
  }
}
