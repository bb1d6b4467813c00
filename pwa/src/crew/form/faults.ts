import type { Answers, Rules } from "../../rules/form/answers";
import { type Fault, formFaults } from "../../rules/form/faults";

/** What is wrong, in words, by field. */
export type Faults = Record<string, string | undefined>;

const WORDS = {
  required: "This is required.",
  not_a_number: "Enter a number.",
  above_systolic: "Higher than systolic.",
  unlikely_year: "Check the year.",
};

const inWords = (fault: Fault) =>
  fault.code === "out_of_range" ? `Enter ${fault.min} to ${fault.max}.` : WORDS[fault.code];

export function faultsOf(answers: Answers, rules: Rules, now: number): Faults {
  const faults = Object.entries(formFaults(answers, rules, now));
  return Object.fromEntries(faults.map(([field, fault]) => [field, fault && inWords(fault)]));
}
