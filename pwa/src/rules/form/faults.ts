import { type Answers, blank, numberOf, type Reading, type Rules, requires, shows, signsTaken } from "./answers";
import { LABELS, SIGNS } from "./fields";

export type Fault =
  | { code: "required" | "not_a_number" | "above_systolic" | "unlikely_year" }
  | { code: "out_of_range"; min: number; max: number };

type Field = keyof typeof LABELS;

const OLDEST = { years: 130, months: 48, days: 365 };
/** A baby born today may have a date that UTC has not reached. */
const FURTHEST_ZONE_MS = 14 * 3_600_000;

function rangeFault(text: string | undefined, min: number, max: number, decimal = false): Fault | undefined {
  if (text === undefined || blank(text)) return undefined;
  const value = numberOf(text);
  const fits = value >= min && value <= max && (decimal || Number.isInteger(value));
  return fits ? undefined : { code: "out_of_range", min, max };
}

function readingFaults(reading: Reading, index: number): [string, Fault | undefined][] {
  const inverted = numberOf(reading.diastolic ?? "") > numberOf(reading.systolic ?? "");
  return SIGNS.map(({ id, min, max, decimal }) => [
    `vitals.${index}.${id}`,
    rangeFault(reading[id], min, max, decimal) ??
      (id === "diastolic" && inverted ? { code: "above_systolic" } : undefined),
  ]);
}

function answered(answers: Answers, field: Field): boolean {
  if (field === "vitals") return answers.vitals.some((reading) => signsTaken(reading).length > 0);
  if (field === "age" || field === "birth_date") return !blank(answers.age) || !blank(answers.birth_date);
  return !blank(answers[field]);
}

/** What is wrong with a short form, by field: "age", "vitals.0.pulse", "extra.triage_tag". */
export function formFaults(answers: Answers, rules: Rules, now: number): Record<string, Fault | undefined> {
  const today = new Date(now + FURTHEST_ZONE_MS).toISOString().slice(0, 10);
  const faults = Object.fromEntries(answers.vitals.flatMap(readingFaults));
  faults.age = rangeFault(answers.age, 0, OLDEST[answers.age_unit ?? "years"]);
  const born = shows(rules, answers, "birth_date") && answers.birth_date;
  if (born && (born > today || born < "1890" || born.length > 10)) faults.birth_date = { code: "unlikely_year" };
  for (const field of Object.keys(LABELS) as Field[]) {
    const needed = shows(rules, answers, field) && requires(rules, field);
    if (needed && !answered(answers, field)) faults[field] = { code: "required" };
  }
  for (const { id, type, required } of rules.add) {
    const text = answers.extra[id] ?? "";
    if (blank(text) && required) faults[`extra.${id}`] = { code: "required" };
    if (!blank(text) && type === "number" && Number.isNaN(numberOf(text)))
      faults[`extra.${id}`] = { code: "not_a_number" };
  }
  return faults;
}
