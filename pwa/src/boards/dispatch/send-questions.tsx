import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { STATUSES } from "../../display";
import { leftWaiting } from "../../rules/diversions";
import { byId } from "../../rules/lists";
import { state } from "../../session/state";
import { Check, Chips, Field, Notice } from "../../ui";
import type { Incident, Unit } from "../../wire/state";
import { currentAdvice, isAgainstAdvice, isFree, lastAdvice } from "./advice";
import type { AssignmentDetails } from "./assignments";
import { wholeNumberFault } from "./draft";

const REASONS = ["Closer than shown", "Patient's condition", "Officer's order", "Keeps an area covered"].map(
  (value) => ({ value, label: value }),
);

/** The head of the run card. The advice's `first_due` is for ambulances, and skips a station that has none. */
export function firstDueOf(call: Incident): string | undefined {
  const first = state().units.find(({ assignments }) =>
    assignments.some(({ incident, due }) => incident === call.id && due === 1),
  );
  return lastAdvice(call.id)?.candidates.find(({ due }) => due === 1)?.station ?? first?.station ?? call.area;
}

const busyWordsOf = ({ id, status }: Unit): string =>
  status === "available" ? `${id} already has a call` : `${id} is ${STATUSES[status].toLowerCase()}`;

interface SendQuestions {
  fields: VNode;
  terms: AssignmentDetails;
  /** What is still to be answered before they can go. */
  owed?: string;
  ready: boolean;
}

/**
 * What is asked before units are sent. `call` is the id of a call, "" for a new one, and absent for any other place.
 */
export function useSendQuestions(units: Unit[], call?: string): SendQuestions {
  const [typed, setTyped] = useState({ eta: "", reason: "", triage: false, extra: false, busy: "" });
  const set = (fields: Partial<typeof typed>) => setTyped((was) => ({ ...was, ...fields }));
  const incident = byId(state().incidents, call);
  const mayBeExtra = incident && units.every((unit) => isFree(unit) && unit.station === firstDueOf(incident));
  const extra = Boolean(mayBeExtra && typed.extra);
  const against = !extra && isAgainstAdvice(currentAdvice(incident), units);
  const busy = units.filter((unit) => !isFree(unit));
  const busyWords = busy.map(busyWordsOf).join(", and ");
  const left = call === undefined || extra ? [] : busy.flatMap((unit) => leftWaiting(state(), unit, call) ?? []);
  const fault = wholeNumberFault(typed.eta, 1440);
  const terms = {
    eta_minutes: typed.eta.trim() ? Number(typed.eta) : undefined,
    triage: (call !== undefined && typed.triage) || undefined,
    extra: extra || undefined,
    ...(against && { against_advice: true, reason: typed.reason.trim() }),
  };
  const fields = (
    <>
      {busyWords && (
        <Notice tone="warn" title={busyWords}>
          {left.map(({ id, pattern, priority_request: asked }) => (
            <p key={id}>
              Call {id} {pattern && `(${pattern})`} goes back to the queue.
              {asked && <strong> {asked.unit} has requested Priority 1 there.</strong>}
            </p>
          ))}
          {/*
            The tick remembers the warning that it answered, so it clears if another unit becomes busy while the sheet
            is open.
          */}
          <Check checked={typed.busy === busyWords} onChange={(on) => set({ busy: on ? busyWords : "" })}>
            Assign it all the same. It keeps its status until its crew moves on.
          </Check>
        </Notice>
      )}
      {against && (
        <>
          <Field
            label="Reason for not following the advice"
            required
            maxLength={200}
            value={typed.reason}
            onInput={(reason) => set({ reason })}
          />
          <div class="board-unlabelled">
            <Chips
              label="Usual reasons"
              options={REASONS}
              value={typed.reason}
              onChange={(reason) => set({ reason })}
            />
          </div>
        </>
      )}
      <Field
        label="ETA in minutes"
        inputMode="numeric"
        value={typed.eta}
        onInput={(eta) => set({ eta })}
        hint="Optional"
        error={fault}
      />
      {call !== undefined && (
        <Check checked={typed.triage} onChange={(triage) => set({ triage })}>
          To triage the patient
        </Check>
      )}
      {mayBeExtra && (
        <Check checked={typed.extra} onChange={(extra) => set({ extra })}>
          As the first-due station's extra unit: it reports to the incident commander and stays uncommitted
        </Check>
      )}
    </>
  );
  const unconfirmed = busyWords && typed.busy !== busyWords ? "Confirm the busy unit first" : undefined;
  const owed = unconfirmed ?? (against && !typed.reason.trim() ? "Give a reason first" : undefined);
  return { fields, terms, owed, ready: units.length > 0 && !fault && !owed };
}
