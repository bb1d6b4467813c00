import { fullTime, hospitalName } from "../display";
import { ageOf, LABELS, patientName, RESUSCITATION, SEXES, SIGNS } from "../rules/form/fields";
import { normaliseForm } from "../rules/form/normalise";
import { state } from "../session/state";
import type { ShortForm, Vitals } from "../wire/form";
import type { Patient } from "../wire/state";

export type LabelledLine = [label: string, value: string];

const filled = (lines: [string, string | number | null | undefined][]): LabelledLine[] =>
  lines.flatMap(([label, value]): LabelledLine[] => ((value ?? "") === "" ? [] : [[label, String(value)]]));

function reading(vitals: Vitals): string {
  const taken = SIGNS.filter(({ id }) => vitals[id] !== undefined);
  return taken.map(({ id, label, unit }) => [label, vitals[id], unit].join("\u00a0").trim()).join(", ");
}

/** The facts that fill themselves. */
export function transportLines(patient: Patient): LabelledLine[] {
  return filled([
    ["Unit", patient.unit],
    ["Call", patient.incident],
    ["Hospital", patient.hospital && hospitalName(patient.hospital)],
    ["Arrived", patient.arrived_at && fullTime(patient.arrived_at)],
    ["Transfer of care", patient.transferred_at && fullTime(patient.transferred_at)],
  ]);
}

/** The form as labelled lines, the same on screen, on paper and when shared. */
export function formLines(sent: ShortForm): LabelledLine[] {
  const form = normaliseForm(sent);
  const written = (["chief_complaint", "priority", "onset", "allergies", "medications", "history"] as const).map(
    (id): [string, string | number | undefined] => [LABELS[id], form[id]],
  );
  const added = (id: string) => state().plan.short_form.add.find((field) => field.id === id)?.label ?? id;
  return filled([
    ["Patient", patientName(form)],
    [LABELS.age, ageOf(form)],
    [LABELS.birth_date, form.birth_date],
    [LABELS.sex, form.sex && SEXES[form.sex]],
    ...written,
    [LABELS.resuscitation, form.resuscitation && RESUSCITATION[form.resuscitation]],
    ...(form.vitals ?? []).map((vitals): LabelledLine => [`Vitals ${fullTime(vitals.at).slice(-5)}`, reading(vitals)]),
    [LABELS.treatments, form.treatments],
    [LABELS.notes, form.notes],
    ...Object.entries(form.extra ?? {}).map(([id, value]): LabelledLine => [added(id), String(value)]),
    [LABELS.clinician, form.clinician],
  ]);
}
