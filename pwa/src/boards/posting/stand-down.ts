import { type Entry, saveAll } from "../../session/save";

export const intoReserve = (unit: string): Entry => ({
  kind: "unit.status",
  data: { unit, status: "out_of_service", reason: "reserve" },
});

export const standDown = (unit: string) => saveAll([intoReserve(unit)], `${unit} stood down`);
