// The inputs with which an officer corrects a record. Only the boards load them, so kinds.ts imports only their types.
import { state } from "../session/state";
import { type Option, optionsOf } from "../ui";
import { hospitalOptions, patientLabel, unitOptions } from "./options";
import { OUT_OF_SERVICE_REASONS, STATUSES } from "./words";

type Choices = () => Option<string>[];

/** How one field of a record is shown and corrected. An `open` choice also takes a value that is not listed. */
export type Input = { label: string } & (
  | { type: "text"; most: number }
  | { type: "number"; least: number; most: number }
  | { type: "yes" }
  | { type: "choice"; options: Choices; open?: boolean }
  | { type: "patients"; options: Choices }
);

const text = (label: string, most = 64): Input => ({ label, type: "text", most });
const number = (label: string, least: number, most: number): Input => ({ label, type: "number", least, most });
const yes = (label: string): Input => ({ label, type: "yes" });
const choice = (label: string, options: Choices, open?: boolean): Input => ({ label, type: "choice", options, open });

const patients: Choices = () => state().patients.map((each) => ({ value: each.id, label: patientLabel(each) }));
const reports: Choices = () =>
  state().reports.map(({ id, unit, incident }) => ({ value: id, label: `${unit}, call ${incident}` }));
const assignments: Choices = () =>
  state().units.flatMap(({ id, assignments }) =>
    assignments.map((each) => ({ value: each.id, label: `${id} to ${each.incident ?? each.post ?? "a hospital"}` })),
  );

/** The inputs by the path of their field in a record's data. */
export const INPUTS = {
  unit: choice("Unit", unitOptions),
  from_unit: choice("From", unitOptions),
  to_unit: choice("To", unitOptions),
  holder: choice("Holder", unitOptions),
  hospital: choice("Hospital", hospitalOptions, true),
  status: choice("Status", () => optionsOf(STATUSES)),
  reason: choice("Reason out of service", () => optionsOf(OUT_OF_SERVICE_REASONS)),
  care: choice("Care", () => optionsOf({ bls: "BLS", als: "ALS" })),
  patient: choice("Patient", patients, true),
  report: choice("Report", reports, true),
  assignment: choice("Assignment", assignments, true),
  patients: { label: "Patients", type: "patients", options: patients },
  incident: text("Call"),
  for_incident: text("Left for call"),
  determinant: text("Determinant"),
  pattern: text("Pattern"),
  post: text("Post"),
  resource: text("Suggested transport"),
  approved_by_radio: text("Approved on the radio by"),
  received_by: text("Received by"),
  location: text("Location", 2000),
  note: text("Note", 2000),
  "form.chief_complaint": text("Chief complaint", 2000),
  "form.last_name": text("Last name", 200),
  "form.first_name": text("First name", 200),
  acuity: number("Acuity", 1, 5),
  stations: number("Stations", 0, 999),
  unnamed: number("Patients not yet named", 0, 50),
  eta_minutes: number("ETA in minutes", 0, 1440),
  with: choice("Paired with", unitOptions),
  station: text("Station"),
  agency: text("Agency"),
  approved_by: text("Approved by"),
  officer: text("Ranking officer"),
  officer_id: text("Officer's id"),
  miles: number("Miles", 0, 5000),
  suppression_crews: number("Suppression crews", 0, 20),
  ems_crews: number("EMS crews", 0, 20),
  reached: yes("The caller was reached"),
  changed: yes("The patient had changed"),
  can_staff: yes("It can staff a unit"),
  triage: yes("To triage"),
  needs_transport: yes("Needs transport"),
  on: yes("On diversion"),
  present: yes("At the hospital"),
  "checks.time_dependent": yes("The other call was time-dependent"),
  "checks.no_closer_unit": yes("No other unit was near enough"),
  "checks.needs_no_treatment": yes("The patient needed no more treatment"),
  "checks.patient_informed": yes("The patient was told"),
  "checks.dispatch_notified": yes("Dispatch was told"),
  "checks.higher_priority": yes("The other call had higher priority"),
  "checks.same_zone": yes("It was in the same zone"),
} satisfies Record<string, Input>;

export type InputName = keyof typeof INPUTS;
