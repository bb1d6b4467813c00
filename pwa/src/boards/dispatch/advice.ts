import { inFuture, msSince } from "../../display";
import { byId } from "../../rules/lists";
import { transports } from "../../rules/units";
import { live, state } from "../../session/state";
import type { Candidate, DeskCall } from "../../wire/desk";
import type { Incident, Unit } from "../../wire/state";
import { desk } from "../parts/advice";
import { openCalls } from "../parts/outstanding";
import { ownRecordsOf } from "./text";

/** Three refreshes missed. */
const FRESH_MS = 15_000;

/** Like the server, this takes a unit with a call waiting for it as busy. */
export const isFree = (unit: Unit | undefined): boolean =>
  unit?.status === "available" && !unit.assignments.some(({ incident, extra }) => incident && !extra);

/** The first answer is on its way. */
export const deskIsLoading = (): boolean => !desk.value.board && !desk.value.error && live.value;

export function deskIsFresh(): boolean {
  const { board, error } = desk.value;
  return board !== undefined && !error && live.value && msSince(board.at) < FRESH_MS;
}

/** The last advice heard for a call, however old. */
export const lastAdvice = (call: string): DeskCall | undefined =>
  desk.value.board?.calls.find(({ incident }) => incident === call);

/** The advice for a call, only while nothing that this desk knows has overtaken it. */
export function currentAdvice(call: Incident | undefined): DeskCall | undefined {
  const { board } = desk.value;
  const { level, units } = state();
  if (!call?.pending || !board || !deskIsFresh() || board.level !== level.id) return undefined;
  const unheard = ownRecordsOf(call.id).some(({ waiting, receipt }) => waiting || (receipt?.seq ?? 0) > board.seq);
  const entry = lastAdvice(call.id);
  return !unheard && entry?.advice.units.every((id) => isFree(byId(units, id))) ? entry : undefined;
}

export const candidateOf = (entry: DeskCall | undefined, unit: string): Candidate | undefined =>
  entry?.candidates.find((each) => each.unit === unit);

/** Whether sending these units departs from the advice, and so needs a reason. */
export function isAgainst(entry: DeskCall | undefined, chosen: Unit[]): boolean {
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

/** A held call that should wait no longer. Its time runs out on this clock, even with no signal. */
export function hasComeUp(call: Incident): boolean {
  if (!call.pending || !call.held_at) return false;
  const entry = lastAdvice(call.id);
  return call.contacts?.some(({ changed }) => changed) || (entry !== undefined && !inFuture(entry.hold_until));
}

export const isHeld = (call: Incident): boolean => call.pending && call.held_at !== undefined && !hasComeUp(call);

/** In the server's order of urgency. A call that it has yet to judge may be the worst, so it comes first. */
export function pendingCalls(): Incident[] {
  const order = new Map(desk.value.board?.calls.map(({ incident }, place) => [incident, place]));
  return openCalls()
    .filter((call) => call.pending)
    .sort((a, b) => (order.get(a.id) ?? -1) - (order.get(b.id) ?? -1));
}
