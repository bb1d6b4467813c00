import { counts, standing } from "../../rules/overlay/amendments";
import { savedRecords } from "../../session/state";
import type { Desk } from "../../wire/desk";
import type { WireRecord } from "../../wire/records";
import { adviceIsFresh, adviceIsLoading } from "../dispatch/advice";
import { useDeskAdvice } from "../parts/advice";

export interface Advised {
  /** The last advice, however old. */
  board?: Desk;
  /** False if the advice may be out of date. It then cannot be accepted in one tap. */
  fresh: boolean;
  loading: boolean;
}

/** The last advice. It outlives the screen, so that call-backs and requests still show with no signal. */
let last: Desk | undefined;

export function useAdvice(): Advised {
  const { board } = useDeskAdvice();
  last = board ?? last;
  return { board: last, fresh: adviceIsFresh(), loading: adviceIsLoading() };
}

/** This person's records that the advice does not include yet, oldest first. */
export function recordsAhead(board?: Desk): WireRecord[] {
  const ahead = savedRecords.value.filter(
    (each) => counts(each) && (each.receipt?.seq ?? Infinity) > (board?.seq ?? Number.MAX_SAFE_INTEGER),
  );
  return standing(ahead, savedRecords.value);
}
