import { state } from "../session/state";
import type { Option } from "../ui";
import type { Patient } from "../wire/state";

export const unitOptions = (): Option<string>[] => state().roster.units.map(({ id }) => ({ value: id, label: id }));

export const hospitalOptions = (): Option<string>[] =>
  state().roster.hospitals.map(({ id, name }) => ({ value: id, label: name }));

export const patientLabel = ({ unit, incident }: Patient): string => `${unit}'s patient, call ${incident}`;
