import { count } from "../display";
import type { Stop } from "../rules/stops";
import { nameOf } from ".";

/** A stop in words, for the crew that would take the patient or for an officer. */
export function stopWords(stop: Stop, name = "patient" in stop ? nameOf(stop.patient) : ""): string {
  switch (stop.code) {
    case "not_permitted":
      return "The plan has no multi-patient handoffs.";
    case "level_too_low":
      return `Handoffs start at ${stop.from.name}.`;
    case "not_bls":
      return `${name} needs ALS care, and must stay with their crew.`;
    case "no_short_form":
      return `${name} has no short form.`;
    case "not_holder":
      return `The hospital has already taken ${name}.`;
    case "custody_conflict":
      return `${stop.patient.holder} has already taken ${name}.`;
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

/** A stop in words, for the crew that would give the patient away. */
export function giverStopWords(stop: Stop): string {
  if (stop.code === "not_bls") return `${nameOf(stop.patient)} needs ALS care, and must stay with you.`;
  if (stop.code === "no_short_form") return `${stopWords(stop)} Complete it first.`;
  return stop.code === "level_too_low" ? `${stopWords(stop)} Stay with your patient.` : stopWords(stop);
}
