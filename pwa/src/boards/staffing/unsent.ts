import type { Cascade, Desk } from "../../wire/desk";
import type { WireRecord } from "../../wire/records";
import { recordsAhead } from "../posting/advice";

function answered(cascade: Cascade, agency: string, yes: boolean): Cascade {
  const asks = cascade.asks.map((ask) =>
    ask.agency === agency ? { agency, state: yes ? ("yes" as const) : ("no" as const) } : ask,
  );
  return { ...cascade, asks, outcome: yes ? "staffed" : cascade.outcome };
}

function stepCascades(open: Cascade[], { kind, data, at }: WireRecord): Cascade[] {
  switch (kind) {
    case "callback.started":
      if (open.some(({ id }) => id === data.call_back)) return open;
      return [...open, { id: data.call_back, station: data.station, started_at: at, asks: [] }];
    case "callback.answered":
      return open.map((each) => (each.id === data.call_back ? answered(each, data.agency, data.can_staff) : each));
    case "callback.ended":
      return open.filter(({ id }) => id !== data.call_back);
    default:
      return open;
  }
}

const stepAid = (requests: Desk["aid"], { kind, data, at }: WireRecord): Desk["aid"] =>
  kind === "aid.recorded" ? [{ ...data, at }, ...requests.filter(({ aid }) => aid !== data.aid)] : requests;

/** Call-backs and mutual aid come with the advice and not the state, so unsent records are laid over them here. */
export const cascadesOf = (board?: Desk): Cascade[] =>
  recordsAhead(board).reduce(stepCascades, board?.call_backs?.open ?? []);

export const aidOf = (board?: Desk): Desk["aid"] => recordsAhead(board).reduce(stepAid, board?.aid ?? []);
