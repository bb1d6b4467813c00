import { counts, standing } from "../../rules/overlay/amendments";
import { kept } from "../../session/state";
import type { Desk } from "../../wire/desk";
import type { WireRecord } from "../../wire/records";
import { deskIsFresh, deskIsLoading } from "../dispatch/advice";
import { useDesk } from "../parts/advice";

export interface Advised {
  /** The last advice, however old. */
  board?: Desk;
  /** Nothing is accepted in one tap from advice that may be out of date. */
  fresh: boolean;
  loading: boolean;
}

/** Outlives the screen, so that call-backs and requests are still there after the signal has gone. */
let last: Desk | undefined;

export function useAdvice(): Advised {
  const { board } = useDesk();
  last = board ?? last;
  return { board: last, fresh: deskIsFresh(), loading: deskIsLoading() };
}

/** This person's records that the advice does not include yet, oldest first. */
export function recordsAhead(board?: Desk): WireRecord[] {
  const ahead = kept.value.filter(
    (each) => counts(each) && (each.receipt?.seq ?? Infinity) > (board?.seq ?? Number.MAX_SAFE_INTEGER),
  );
  return standing(ahead, kept.value);
}
