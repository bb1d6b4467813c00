import { heardAt, state } from "../app/state";
import { placeStops } from "../crew/handoff/rules";
import { hospitalOf } from "../crew/unit";
import { patientName } from "../patient/fields";
import { byId } from "../rules/lists";
import { isOpen, unnamedHeld } from "../rules/overlay/custody";
import { clockTime, duration, hospitalName, inFuture, levelRank, msSince } from "../ui";
import type { Handoff, Unit } from "../wire/state";
import type { Offer } from "./message";

type Stop = string | false | undefined;

export const UNAPPROVED = "A duty officer must approve a handoff. Ask by radio, and give their name.";

const inForce = (handoff: Handoff) => isOpen(handoff) && (!handoff.expires_at || inFuture(handoff.expires_at));

/** The officer whose approval in the app still stands. */
export function approver(id: string): string | undefined {
  const handoff = byId(state().handoffs, id);
  return handoff?.state === "approved" && inForce(handoff) ? handoff.decided_by : undefined;
}

/** An approval is for one crew: it does not pass to whoever scans the code. */
export const approverOf = (offer: Offer, unit: Unit): string | undefined =>
  offer.terms.to_unit === unit.id ? (approver(offer.terms.handoff) ?? offer.approved_by) : undefined;

function codeStops({ terms, at }: Offer, unit: Unit): Stop[] {
  const known = byId(state().handoffs, terms.handoff);
  const old = msSince(at) > (state().plan.handoff?.expires_minutes ?? Infinity) * 60_000;
  const ended = known && !isOpen(known) && known.state !== "accepted";
  return [
    terms.to_unit !== unit.id && `This code is meant for ${terms.to_unit}, and you are ${unit.id}.`,
    old &&
      !(known && inForce(known)) &&
      `This code is ${duration(msSince(at))} old. Ask ${terms.from_unit} to call it off and start again.`,
    ended && `This handoff ${known.expired ? "expired" : `was ${known.state}`} at ${clockTime(known.since)}.`,
    hospitalOf(unit) !== terms.hospital && `You are not recorded as being at ${hospitalName(terms.hospital)}.`,
  ];
}

function levelStop(offer: Offer, unit: Unit): Stop {
  const { plan, level } = state();
  const from = byId(plan.levels, plan.handoff?.from_level);
  if (!from) return "The plan has no multi-patient handoffs.";
  const latest = offer.level && offer.level.heard_at > heardAt.value ? offer.level : level;
  const low = levelRank(plan, latest.id) < levelRank(plan, from.id);
  return low && !approverOf(offer, unit) && `Handoffs start at ${from.name}.`;
}

function patientStops({ patient, form }: Offer["arrivals"][number]): Stop[] {
  const name = patientName(form) ?? "A patient";
  const known = byId(state().patients, patient.id);
  return [
    (patient.care !== "bls" || known?.care === "als") && `${name} needs ALS care, and must stay with their crew.`,
    !patient.form_rev && `${name} has no short form.`,
    known?.holder === null && `The hospital has already taken ${name}.`,
    !!known?.holder && known.chain.length > patient.chain.length && `${known.holder} has already taken ${name}.`,
  ];
}

/** Counted as the server does: its own patients, those it took by typed code, and those approved for it. */
function roomStops({ terms, count }: Offer, unit: Unit): Stop[] {
  const { handoffs, plan } = state();
  const others = handoffs.filter(({ id, to_unit }) => to_unit === unit.id && id !== terms.handoff);
  const unnamed = unnamedHeld(state(), unit);
  const promised = others.filter(({ id }) => approver(id)).flatMap(({ patients }) => patients);
  const named = new Set([...unit.patients, ...promised].filter((id) => !terms.patients.includes(id)));
  const free = Math.max(0, (plan.handoff?.capacity[unit.type] ?? 0) - named.size - unnamed);
  return placeStops({ id: unit.id, holding: unit.patients.length + unnamed, free }, count);
}

/** Why this unit should not accept, as far as its phone knows. The server has the last word. */
export function offerStops(offer: Offer, unit: Unit): string[] {
  const stops = [
    ...codeStops(offer, unit),
    levelStop(offer, unit),
    ...offer.arrivals.flatMap(patientStops),
    ...roomStops(offer, unit),
  ];
  return [...new Set(stops.filter((stop) => typeof stop === "string"))];
}
