import type { Role } from "../../src/wire/terms";

export interface Person {
  user: string;
  role: Role;
  unit?: string;
  hospital?: string;
}

export const PLAN = "prince-georges";
export const LEVELS = ["normal", "I", "II", "III"];
export const PASSWORD = "a long shift, simulated";
export const HOSPITALS = ["H1", "H2"];
export const UNITS = Array.from({ length: 12 }, (_, i) => `A${801 + i}`);
export const OFFICER = "officer";
export const DISPATCHERS = ["dispatcher-1", "dispatcher-2"];
export const NURSE = { user: "hospital", role: "hospital", hospital: "H1" } as const;

export const crewOf = (unit: string): string => `crew-${unit.toLowerCase()}`;

/** Each has one phone. */
export const PEOPLE: Person[] = [
  ...UNITS.map((unit): Person => ({ user: crewOf(unit), role: "crew", unit })),
  ...DISPATCHERS.map((user): Person => ({ user, role: "dispatcher" })),
  { user: OFFICER, role: "officer" },
  NURSE,
];
