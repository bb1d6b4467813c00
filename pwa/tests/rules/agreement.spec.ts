import { expect, test } from "@playwright/test";
import { EFFECTS } from "../../src/rules/overlay";
import type { Stop } from "../../src/rules/stops";
import { type Case, generateCases } from "./cases";
import { disagreements } from "./compare";
import { viewAfter } from "./phone";
import { stopCodes } from "./verdicts";

// These open no page. To run them alone, without building the program:
//   SURGELINE_BINARY=unused npx playwright test tests/rules

// One worker runs them all, so that Go writes the cases once.
test.describe.configure({ mode: "default" });

let cases: Case[];

test.beforeAll(() => {
  cases = generateCases();
});

test("the phone's rules reach the server's view and verdict in every case", () => {
  const failed = cases.map(disagreements).filter((found) => found.length > 0);
  const first = failed.slice(0, 8).flat().join("\n");
  const message = `${failed.length} of ${cases.length} cases disagree. The first are:\n${first}`;
  expect(failed.length, message).toBe(0);
});

test("every role, and every kind of record with an effect on the phone, occurs in the cases", () => {
  const stored = cases.flatMap(({ steps }) => steps.filter(({ verdict }) => verdict.result === "stored"));
  const kinds = new Set<string>(stored.map(({ record }) => record.kind));
  expect([...Object.keys(EFFECTS), "record.amended"].filter((kind) => !kinds.has(kind))).toEqual([]);
  const roles = new Set(cases.map((played) => viewAfter(played, 0).state.me.role));
  expect([...roles].sort()).toEqual(["chief", "crew", "dispatcher", "officer"]);
});

/** The compiler asks for a line here when a stop is added. */
const HANDOFF_STOPS: Record<Stop["code"], string[]> = {
  not_permitted: ["handoff.requested"],
  level_too_low: ["handoff.requested", "handoff.accepted"],
  not_bls: ["handoff.requested", "handoff.accepted"],
  no_short_form: ["handoff.requested", "handoff.accepted"],
  different_hospital: ["handoff.requested", "handoff.accepted"],
  over_capacity: ["handoff.requested", "handoff.accepted"],
  not_approved: ["handoff.accepted"],
  not_holder: ["handoff.accepted"],
  custody_conflict: ["handoff.accepted"],
};

test("every stop occurs in the cases, with the server giving the same code", () => {
  const agreed = cases.flatMap((played) =>
    played.steps.flatMap((step, index) => {
      const codes = stopCodes(viewAfter(played, index).state, step) ?? [];
      const given = [step.verdict.code, ...step.verdict.flags].filter((code) => code && codes.includes(code));
      return given.map((code) => `${step.record.kind} ${code}`);
    }),
  );
  const wanted = [
    ...Object.entries(HANDOFF_STOPS).flatMap(([code, kinds]) => kinds.map((kind) => `${kind} ${code}`)),
    "unit.status cleared_with_patient",
    "shortform.completed invalid",
    "responder.departed acuity_too_high",
    "responder.departed conditions_unmet",
    "responder.diverted conditions_unmet",
    "responder.priority_requested conditions_unmet",
    "alert.declared level_too_low",
  ];
  expect(wanted.filter((each) => !agreed.includes(each))).toEqual([]);
});
