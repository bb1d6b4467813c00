import { inFuture, msSince } from "../../display";
import { byId } from "../../rules/lists";
import { transports } from "../../rules/units";
import { live, state } from "../../session/state";
import type { Candidate, DeskCall } from "../../wire/desk";
import type { Incident, Unit } from "../../wire/state";
import { deskAdvice } from "../parts/advice";
import { openCalls } from "../parts/outstanding";
import { ownRecordsOf } from "./text";

/** Advice is stale after this long, which is three missed refreshes. */
const FRESH_MS = 15_000;

/** Like the server, this takes a unit with a call waiting for it as busy. */
export const isFree = (unit: Unit | undefined): boolean =>
  unit?.status === "available" && !unit.assignments.some(({ incident, extra }) => incident && !extra);

/** Whether the first advice has yet to arrive. */
export const adviceIsLoading = (): boolean => !deskAdvice.value.board && !deskAdvice.value.error && live.value;

export function adviceIsFresh(): boolean {
  const { board, error } = deskAdvice.value;
  return board !== undefined && !error && live.value && msSince(board.at) < FRESH_MS;
}

/** The last advice heard for a call, however old. */
export const lastAdvice = (call: string): DeskCall | undefined =>
  deskAdvice.value.board?.calls.find(({ incident }) => incident === call);

/** The advice for a call, or undefined if it is stale or this desk knows of a later change. */
export function currentAdvice(call: Incident | undefined): DeskCall | undefined {
  const { board } = deskAdvice.value;
  const { level, units } = state();
  if (!call?.pending || !board || !adviceIsFresh() || board.level !== level.id) return undefined;
  const unheard = ownRecordsOf(call.id).some(({ waiting, receipt }) => waiting || (receipt?.seq ?? 0) > board.seq);
  const entry = lastAdvice(call.id);
  return !unheard && entry?.advice.units.every((id) => isFree(byId(units, id))) ? entry : undefined;
}

export const candidateOf = (entry: DeskCall | undefined, unit: string): Candidate | undefined =>
  entry?.candidates.find((each) => each.unit === unit);

/** Whether sending these units departs from the advice, and so needs a reason. */
export function isAgainstAdvice(entry: DeskCall | undefined, chosen: Unit[]): boolean {
  if (!entry) return false;
  const { action, units, offers } = entry.advice;
  const leavesOut = chosen.some(transports) && units.some((id) => !byId(chosen, id));
  if (action === "no_unit") return entry.transfer?.blocked !== undefined && chosen.length > 0;
  if (action === "standard") {
    // With neither a distance nor a run card, the advised unit is no better than another.
    const advised = candidateOf(entry, units[0] ?? "");
    return leavesOut && (advised?.basis !== "none" || advised.due !== undefined);
  }
  return leavesOut || chosen.some(({ id }) => !units.includes(id) && !offers.some(({ unit }) => unit === id));
}

/** Whether a held call should now be sent. It is timed on this device, so it works with no signal. */
export function holdIsOver(call: Incident): boolean {
  if (!call.pending || !call.held_at) return false;
  const entry = lastAdvice(call.id);
  return call.contacts?.some(({ changed }) => changed) || (entry !== undefined && !inFuture(entry.hold_until));
}

export const isHeld = (call: Incident): boolean => call.pending && call.held_at !== undefined && !holdIsOver(call);

/**
 * Pending calls, in the server's order of urgency. One that the server has not ranked yet comes first, since it may be
 * the worst.
 */
export function pendingCalls(): Incident[] {
  const order = new Map(deskAdvice.value.board?.calls.map(({ incident }, place) => [incident, place]));
  return openCalls()
    .filter((call) => call.pending)
    .sort((a, b) => (order.get(a.id) ?? -1) - (order.get(b.id) ?? -1));
}
