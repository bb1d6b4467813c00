import type { ShortForm, Vitals } from "../../wire/form";
import { LABELS } from "./fields";

const TEXTS = [
  "last_name",
  "first_name",
  "birth_date",
  "onset",
  "history",
  "medications",
  "allergies",
  "treatments",
  "notes",
  "clinician",
] as const;

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === "object" && value !== null;

const isTimed = (reading: unknown): reading is Vitals =>
  isObject(reading) && typeof reading.at === "string" && !Number.isNaN(Date.parse(reading.at));

function inWords(value: unknown): string {
  if (Array.isArray(value)) return value.map(inWords).join("; ");
  if (!isObject(value)) return String(value ?? "");
  return Object.entries(value)
    .map(([name, part]) => `${name} ${inWords(part)}`)
    .join(", ");
}

/**
 * The server keeps a form as it was sent, and another program may have sent any shape. Whatever does not fit is kept
 * as words, so that it is neither lost nor able to break a screen.
 */
export function normaliseForm(form: ShortForm): ShortForm {
  const texts = TEXTS.filter((field) => field in form).map((field) => [field, inWords(form[field])]);
  const readings: unknown[] = [form.vitals ?? []].flat();
  const untimed = inWords(readings.filter((reading) => !isTimed(reading)));
  const extra = isObject(form.extra) && !Array.isArray(form.extra) ? form.extra : undefined;
  const notes = [inWords(form.notes), untimed && `${LABELS.vitals}: ${untimed}`, !extra && inWords(form.extra)];
  return {
    ...form,
    ...Object.fromEntries(texts),
    vitals: readings.filter(isTimed),
    extra,
    notes: notes.filter(Boolean).join("\n") || undefined,
  };
}
