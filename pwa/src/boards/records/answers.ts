import type { LabelledLine } from "../../patient/summary";
import { type Question, questionsOf } from "./questions";

/** A record in review can hold anything, so nothing is assumed of its data. */
export type Data = Record<string, unknown>;

export const asData = (value: unknown): Data =>
  typeof value === "object" && value !== null && !Array.isArray(value) ? (value as Data) : {};

export const answerTo = ({ path }: Question, data: Data): unknown =>
  path.reduce<unknown>((value, key) => asData(value)[key], data) ?? undefined;

export function withAnswer(data: Data, [key = "", ...rest]: string[], value: unknown): Data {
  return { ...data, [key]: rest.length ? withAnswer(asData(data[key]), rest, value) : value };
}

/** A value as it can be typed. A list or an object has no such form. */
export const asText = (value: unknown): string =>
  value === undefined || typeof value === "object" ? "" : String(value);

export const asStrings = (value: unknown): string[] =>
  Array.isArray(value) ? value.filter((each) => typeof each === "string") : [];

/** What is wrong with an answer, as far as this device can tell. */
export function faultIn(question: Question, value: unknown): string | undefined {
  const blank = value === undefined || (typeof value === "string" && !value.trim() && question.type !== "number");
  if (blank) return question.optional ? undefined : "This is needed.";
  const wrong = asText(value) ? `It was sent as “${asText(value)}”.` : "What was sent cannot be read.";
  switch (question.type) {
    case "text":
      if (typeof value !== "string") return `${wrong} Type it again.`;
      return value.length > question.most ? `Use at most ${question.most} characters.` : undefined;
    case "number": {
      const fits = typeof value === "number" && value >= question.least && value <= question.most;
      return fits ? undefined : `Type a number from ${question.least} to ${question.most}.`;
    }
    case "yes":
      return typeof value === "boolean" ? undefined : `${wrong} Choose yes or no.`;
    case "patients": {
      const whole = Array.isArray(value) && asStrings(value).length === value.length;
      return whole && (question.optional || value.length > 0) ? undefined : "Choose the patients.";
    }
    case "choice": {
      const known = question.options().some((option) => option.value === value);
      return known || (question.open && typeof value === "string") ? undefined : `${wrong} Choose from the list.`;
    }
  }
}

export const hasNoFaults = (kind: string, data: Data): boolean =>
  questionsOf(kind).every((question) => !faultIn(question, answerTo(question, data)));

export const UNLISTED = "One that is not on the board";

function inWords(question: Question, value: unknown): string {
  if (typeof value === "boolean") return value ? "Yes" : "No";
  if (!("options" in question)) return asText(value) || "Unreadable";
  const options = question.options();
  const name = (id: unknown) => options.find((option) => option.value === id)?.label;
  if (question.type === "patients")
    return (
      asStrings(value)
        .map((id) => name(id) ?? UNLISTED)
        .join("; ") || "None"
    );
  return name(value) ?? (question.open ? UNLISTED : asText(value) || "Unreadable");
}

/** A record's data as labelled lines. */
export function linesOf(kind: string, data: Data): LabelledLine[] {
  return questionsOf(kind).flatMap((question): LabelledLine[] => {
    const value = answerTo(question, data);
    return value === undefined || value === "" ? [] : [[question.label, inWords(question, value)]];
  });
}
