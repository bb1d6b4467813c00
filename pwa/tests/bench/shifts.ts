import { v7 } from "uuid";
import type { Entry } from "../../src/sync/entry";
import type { WireRecord } from "../../src/wire/records";

const HOUR = 3_600_000;
const CALLS = 90;

function call(unit: string, incident: string): Entry[] {
  const patient = v7();
  const hospital = "H1";
  const form = { chief_complaint: "Fall", last_name: "Testpatient", notes: "Invented words. ".repeat(30) };
  const located: Entry = { kind: "unit.located", data: { unit, lat: 38.8, lon: -76.9 } };
  return [
    { kind: "unit.status", data: { unit, incident, status: "dispatched" } },
    { kind: "unit.status", data: { unit, incident, status: "en_route" } },
    located,
    { kind: "unit.status", data: { unit, incident, status: "on_scene" } },
    { kind: "patient.added", data: { patient, unit, incident, care: "bls" } },
    { kind: "unit.status", data: { unit, incident, hospital, status: "transporting" } },
    located,
    { kind: "unit.status", data: { unit, incident, hospital, status: "at_hospital" } },
    { kind: "shortform.completed", data: { patient, form } },
    { kind: "patient.transferred", data: { patient, hospital } },
    { kind: "unit.status", data: { unit, status: "available" } },
  ];
}

/** Three days with no rest: 30 calls a day, each with a short form whose full report is still owed. */
export function threeDays(unit: string): WireRecord[] {
  const calls = Array.from({ length: CALLS }, (_, n) => call(unit, `Past${n}`));
  const entries: Entry[] = [{ kind: "crew.signed_on", data: { unit } }, ...calls.flat()];
  return entries.map((entry, n) => {
    const msecs = Math.round(Date.now() - 71 * HOUR + (n * 70 * HOUR) / entries.length);
    return { ...entry, id: v7({ msecs }), at: new Date(msecs).toISOString() };
  });
}
