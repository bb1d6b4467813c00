import { answersOf } from "../../src/rules/form/answers";
import { formFaults } from "../../src/rules/form/faults";
import { levelAtLeast } from "../../src/rules/levels";
import { byId } from "../../src/rules/lists";
import { departureStops, isPriorityOne, mayDivert } from "../../src/rules/responders";
import {
  acceptanceStops,
  leavesPatient,
  levelStops,
  offerStops,
  patientStops,
  receiverStops,
} from "../../src/rules/stops";
import { carrying } from "../../src/rules/units";
import type { DepartureChecks, RecordData } from "../../src/wire/records";
import type { State } from "../../src/wire/state";
import type { Step, View } from "./cases";
import { verdictMayDiffer } from "./exceptions";

const codesOf = (stops: { code: string }[]) => stops.map(({ code }) => code);
const codeIf = (broken: unknown, code: string) => (broken ? [code] : []);

function acceptanceCodes(state: State, data: RecordData["handoff.accepted"], { record, scanned }: Step) {
  const unit = byId(state.units, data.to_unit);
  if (!unit) return undefined;
  const approved = byId(state.handoffs, data.handoff)?.state === "approved";
  if (!scanned && !data.unnamed) return codesOf(acceptanceStops(state, unit, data, approved));
  const arrivals = (scanned ?? []).map((patient) => ({ patient }));
  const offer = {
    terms: { ...data, patients: data.patients ?? [] },
    count: data.unnamed ?? arrivals.length,
    at: record.at,
    arrivals,
  };
  const stops = offerStops(state, offer, unit, state.level.id, Date.parse(record.at));
  return [...codesOf(stops), ...codeIf(!approved && !data.approved_by_radio, "not_approved")];
}

/** The codes for which the phone would stop a record, asking the rules as its screen does. Undefined if none asks. */
export function stopCodes(state: State, step: Step): string[] | undefined {
  const { kind, data, at } = step.record;
  switch (kind) {
    case "handoff.requested": {
      const patients = data.patients.flatMap((id) => byId(state.patients, id) ?? []);
      return codesOf([...levelStops(state), ...patientStops(patients), ...receiverStops(state, data)]);
    }
    case "handoff.accepted":
      return acceptanceCodes(state, data, step);
    case "unit.status": {
      const unit = byId(state.units, state.me.unit);
      // The way to a hospital has screens of its own, which stop nothing.
      if (!unit || carrying(data.status)) return undefined;
      return codeIf(leavesPatient(state, unit, data), "cleared_with_patient");
    }
    case "shortform.completed":
      return codeIf(formFaults(answersOf(data.form), state.plan.short_form, Date.parse(at)).chief_complaint, "invalid");
    case "responder.departed":
      return departureStops(data.acuity, data.checks as DepartureChecks);
    case "responder.diverted":
      return codeIf(!mayDivert(data.checks), "conditions_unmet");
    case "responder.priority_requested":
      return codeIf(!isPriorityOne(data.acuity), "conditions_unmet");
    case "alert.declared":
      return codeIf(data.on && !levelAtLeast(state, state.plan.alert?.from_level ?? ""), "level_too_low");
    default:
      return undefined;
  }
}

/** Where the phone's stops for a record differ from the server's refusal or flags. */
export function verdictDifferences(view: View, step: Step): string[] {
  const stops = stopCodes(view.state, step);
  if (!stops) return [];
  const { code, flags } = step.verdict;
  const given: string[] = code ? [code] : flags;
  const missed = given.filter((each) => !stops.includes(each) && !verdictMayDiffer("server", each, view, step));
  // A refusal names only the first rule that is broken.
  const added = code
    ? []
    : stops.filter((each) => !given.includes(each) && !verdictMayDiffer("phone", each, view, step));
  return [
    ...missed.map((each) => `verdict: the server gives ${each}, and the phone has no such stop`),
    ...added.map((each) => `verdict: the phone stops it for ${each}, and the server does not`),
  ];
}
