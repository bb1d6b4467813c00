import type { ShortForm, Vitals } from "../../wire/form";

export const SEXES = { female: "Female", male: "Male", unknown: "Unknown" };
export const AGE_UNITS = { years: "Years", months: "Months", days: "Days" };
export const RESUSCITATION = { full: "Full", dnr: "DNR", limited: "Limited", unknown: "Unknown" };

export const LABELS = {
  chief_complaint: "Chief complaint",
  last_name: "Last name",
  first_name: "First name",
  age: "Age",
  birth_date: "Birth date",
  sex: "Sex",
  priority: "Priority",
  onset: "Onset",
  history: "History",
  medications: "Medications",
  allergies: "Allergies",
  resuscitation: "Resuscitation orders",
  vitals: "Vitals",
  treatments: "Treatments",
  notes: "Notes",
  clinician: "Clinician",
} satisfies Partial<Record<keyof ShortForm, string>>;

export type Sign = Exclude<keyof Vitals, "at">;

/** The ranges catch a slip of the thumb. They are what can be measured, not what is healthy. */
export const SIGNS: { id: Sign; label: string; unit?: string; min: number; max: number; decimal?: boolean }[] = [
  { id: "pulse", label: "Pulse", min: 0, max: 350 },
  { id: "respirations", label: "Resp. rate", min: 0, max: 120 },
  { id: "systolic", label: "Systolic", min: 0, max: 350 },
  { id: "diastolic", label: "Diastolic", min: 0, max: 250 },
  { id: "spo2", label: "SpO₂", unit: "%", min: 0, max: 100 },
  { id: "gcs", label: "GCS", min: 3, max: 15 },
  { id: "glucose", label: "Glucose", unit: "mg/dL", min: 0, max: 2000 },
  { id: "temperature_c", label: "Temp.", unit: "°C", min: 10, max: 47, decimal: true },
  { id: "pain", label: "Pain", min: 0, max: 10 },
];

export function patientName(form: ShortForm | null): string | undefined {
  if (form?.identity_unknown) return "Identity unknown";
  return [form?.last_name, form?.first_name].filter(Boolean).join(", ") || undefined;
}

/** Assumes no unit, as the server's print-out does: 6 with none given could be an infant's. */
export function ageOf({ age, age_unit }: ShortForm): string | undefined {
  if (age === undefined) return undefined;
  if (!age_unit) return String(age);
  return `${age} ${age === 1 ? String(age_unit).replace(/s$/, "") : age_unit}`;
}
