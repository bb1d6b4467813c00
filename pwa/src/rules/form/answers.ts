import type { ShortForm, Vitals } from "../../wire/form";
import type { Plan } from "../../wire/plan";
import type { Instant } from "../../wire/terms";
import { SIGNS, type Sign } from "./fields";
import { normaliseForm } from "./normalise";

export type Rules = Plan["short_form"];

export type Reading = { at: Instant } & Partial<Record<Sign, string>>;

/** The form as it is being typed: numbers are still text, so that nothing half-typed is lost. */
export interface Answers extends Omit<ShortForm, "age" | "vitals" | "extra"> {
  age?: string;
  vitals: Reading[];
  extra: Record<string, string>;
}

const IDENTITY = ["last_name", "first_name", "birth_date"];

export const blank = (value: unknown) => value === undefined || String(value).trim() === "";
export const numberOf = (text: string) =>
  /^-?\d+([.,]\d+)?$/.test(text.trim()) ? Number(text.replace(",", ".")) : Number.NaN;
const asText = (values: object) =>
  Object.fromEntries(Object.entries(values).map(([key, value]) => [key, String(value)]));
export const signsTaken = (reading: Reading) => SIGNS.filter(({ id }) => !blank(reading[id]));

export function answersOf(sent: ShortForm): Answers {
  const form = normaliseForm(sent);
  const vitals = (form.vitals ?? []).map((each) => ({ ...asText(each), at: each.at }));
  return { ...form, age: form.age?.toString(), vitals, extra: asText(form.extra ?? {}) };
}

export function shows(rules: Rules, answers: Answers, field: string): boolean {
  if (field === "chief_complaint") return true;
  return !rules.hide.includes(field) && !(answers.identity_unknown && IDENTITY.includes(field));
}

export const requires = (rules: Rules, field: string): boolean =>
  field === "chief_complaint" || rules.require.includes(field);

function vitalsOf(reading: Reading): Vitals[] {
  const signs = signsTaken(reading).map(({ id }) => [id, numberOf(reading[id] ?? "")]);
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
