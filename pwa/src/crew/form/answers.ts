import { LABELS, SIGNS, type Sign } from "../../patient/fields";
import { soundForm } from "../../patient/sound";
import type { ShortForm, Vitals } from "../../wire/form";
import type { Plan } from "../../wire/plan";
import type { Instant } from "../../wire/terms";

export type Rules = Plan["short_form"];

export type Reading = { at: Instant } & Partial<Record<Sign, string>>;

/** The form as it is being typed: numbers are still text, so that nothing half-typed is lost. */
export interface Answers extends Omit<ShortForm, "age" | "vitals" | "extra"> {
  age?: string;
  vitals: Reading[];
  extra: Record<string, string>;
}

/** What is wrong, by field: "age", "vitals.0.pulse", "extra.triage_tag". */
export type Faults = Record<string, string | undefined>;

const OLDEST = { years: 130, months: 48, days: 365 };
/** A baby born today may have a date that UTC has not reached. */
const FURTHEST_ZONE_MS = 14 * 3_600_000;
const IDENTITY = ["last_name", "first_name", "birth_date"];

const blank = (value: unknown) => value === undefined || String(value).trim() === "";
const numberOf = (text: string) =>
  /^-?\d+([.,]\d+)?$/.test(text.trim()) ? Number(text.replace(",", ".")) : Number.NaN;
const asText = (values: object) =>
  Object.fromEntries(Object.entries(values).map(([key, value]) => [key, String(value)]));
const taken = (reading: Reading) => SIGNS.filter(({ id }) => !blank(reading[id]));

export function answersOf(sent: ShortForm): Answers {
  const form = soundForm(sent);
  const vitals = (form.vitals ?? []).map((each) => ({ ...asText(each), at: each.at }));
  return { ...form, age: form.age?.toString(), vitals, extra: asText(form.extra ?? {}) };
}

export function shows(rules: Rules, answers: Answers, field: string): boolean {
  if (field === "chief_complaint") return true;
  return !rules.hide.includes(field) && !(answers.identity_unknown && IDENTITY.includes(field));
}

export const requires = (rules: Rules, field: string): boolean =>
  field === "chief_complaint" || rules.require.includes(field);

function rangeFault(text: string | undefined, min: number, max: number, decimal = false): string | undefined {
  if (text === undefined || blank(text)) return undefined;
  const value = numberOf(text);
  const fits = value >= min && value <= max && (decimal || Number.isInteger(value));
  return fits ? undefined : `Enter ${min} to ${max}.`;
}

function readingFaults(reading: Reading, index: number): [string, string | undefined][] {
  const inverted = numberOf(reading.diastolic ?? "") > numberOf(reading.systolic ?? "");
  return SIGNS.map(({ id, min, max, decimal }) => [
    `vitals.${index}.${id}`,
    rangeFault(reading[id], min, max, decimal) ??
      (id === "diastolic" && inverted ? "Higher than systolic." : undefined),
  ]);
}

function answered(answers: Answers, field: keyof typeof LABELS): boolean {
  if (field === "vitals") return answers.vitals.some((reading) => taken(reading).length > 0);
  if (field === "age" || field === "birth_date") return !blank(answers.age) || !blank(answers.birth_date);
  return !blank(answers[field]);
}

export function faultsOf(answers: Answers, rules: Rules, now: number): Faults {
  const today = new Date(now + FURTHEST_ZONE_MS).toISOString().slice(0, 10);
  const faults: Faults = Object.fromEntries(answers.vitals.flatMap(readingFaults));
  faults.age = rangeFault(answers.age, 0, OLDEST[answers.age_unit ?? "years"]);
  const born = shows(rules, answers, "birth_date") && answers.birth_date;
  if (born && (born > today || born < "1890" || born.length > 10)) faults.birth_date = "Check the year.";
  for (const field of Object.keys(LABELS) as (keyof typeof LABELS)[]) {
    if (shows(rules, answers, field) && requires(rules, field) && !answered(answers, field))
      faults[field] = "This is required.";
  }
  for (const { id, type, required } of rules.add) {
    const text = answers.extra[id] ?? "";
    if (blank(text) && required) faults[`extra.${id}`] = "This is required.";
    if (!blank(text) && type === "number" && Number.isNaN(numberOf(text))) faults[`extra.${id}`] = "Enter a number.";
  }
  return faults;
}

function vitalsOf(reading: Reading): Vitals[] {
  const signs = taken(reading).map(({ id }) => [id, numberOf(reading[id] ?? "")]);
  return signs.length ? [{ ...Object.fromEntries(signs), at: reading.at }] : [];
}

/** The form to record, from answers with no faults. What is blank or hidden is left out. */
export function formOf(answers: Answers, rules: Rules): ShortForm {
  const age = blank(answers.age) ? undefined : numberOf(answers.age ?? "");
  const vitals = answers.vitals.flatMap(vitalsOf).sort((a, b) => Date.parse(a.at) - Date.parse(b.at));
  const extra = Object.entries(answers.extra)
    .filter(([, text]) => !blank(text))
    .map(([id, text]) => [
      id,
      rules.add.find((field) => field.id === id)?.type === "number" ? numberOf(text) : text.trim(),
    ]);
  const whole = {
    ...answers,
    age,
    age_unit: age === undefined ? undefined : (answers.age_unit ?? "years"),
    vitals: vitals.length ? vitals : undefined,
    extra: extra.length ? Object.fromEntries(extra) : undefined,
  };
  const given = Object.entries(whole).filter(([field, value]) => shows(rules, answers, field) && !blank(value));
  const trimmed = given.map(([field, value]) => [field, typeof value === "string" ? value.trim() : value]);
  return Object.fromEntries(trimmed);
}
