import type { Entry } from "../../src/sync/entry";
import type { Kind, RecordData } from "../../src/wire/records";
import type { Status } from "../../src/wire/terms";
import type { Chance } from "./chance";
import { crewOf, DISPATCHERS, HOSPITALS, LEVELS, NURSE, OFFICER, UNITS } from "./roster";

/** Virtual milliseconds in which people work and things go wrong. */
export const SHIFT_MS = 120_000;
const CORRECTIONS = ["earlier", "earlier", "void"] as const;
const CALLS_EACH = 6;
const CALL_MS = SHIFT_MS / CALLS_EACH;

/** One save. A correction names the phone's latest status, whose id the app has yet to choose. */
export interface Tap {
  at: number;
  user: string;
  entries: Entry[];
  correction?: (typeof CORRECTIONS)[number];
}

const entry = <K extends Kind>(kind: K, data: RecordData[K]) => ({ kind, data }) as Entry;

const COMPLAINTS = ["Ankle injury", "Dolor de pecho, mareo", '=1+1 "fell" <b>\\', "呼吸困难 🚑", "Line one\nline two"];

/** Everything that people do in one seed: a little over a thousand records. */
export function planShift(chance: Chance): Tap[] {
  const signOn = (unit: string): Tap => ({ at: 0, user: crewOf(unit), entries: [entry("crew.signed_on", { unit })] });
  const calls = UNITS.flatMap((unit) => Array.from({ length: CALLS_EACH }, (_, n) => call(chance, unit, n)).flat());
  return [...UNITS.map(signOn), ...calls, ...asides(chance)];
}

function call(chance: Chance, unit: string, number: number): Tap[] {
  const incident = `C-${unit}-${number}`;
  const patient = chance.uuid();
  const assignment = chance.uuid();
  const crew = crewOf(unit);
  const dispatcher = chance.pick(DISPATCHERS);
  const hospital = chance.pick(HOSPITALS);
  const status = (to: Status, at?: string) => entry("unit.status", { unit, status: to, incident, hospital: at });
  const form = { chief_complaint: chance.pick(COMPLAINTS), last_name: `Testpatient ${number}`, age: chance.below(99) };
  const opened = entry("incident.opened", { incident, location: `${1 + chance.below(900)} Invented Street` });
  const closed = number ? [entry("incident.closed", { incident: `C-${unit}-${number - 1}` })] : [];
  const added = entry("patient.added", { patient, unit, incident, care: chance.happens(0.85) ? "bls" : "als" });
  const clear = [entry("unit.status", { unit, status: "available" }), entry("report.filed", { report: patient })];
  const transferred = entry("patient.transferred", { patient, hospital, received_by: "Charge nurse" });
  const steps: Step[] = [
    [dispatcher, ...closed, opened, entry("assignment.made", { assignment, unit, incident })],
    [crew, entry("assignment.acknowledged", { assignment }), status("en_route"), status("on_scene"), added],
    [
      crew,
      status("transporting", hospital),
      status("at_hospital", hospital),
      entry("shortform.completed", { patient, form }),
    ],
  ];
  if (chance.happens(0.25)) steps.push(...handoff(chance, unit, hospital, patient, transferred), [crew, ...clear]);
  else if (hospital === NURSE.hospital && chance.happens(0.3)) steps.push([NURSE.user, transferred], [crew, ...clear]);
  else steps.push([crew, transferred, ...clear]);
  const times = steps.map(() => (number + chance.between(0.01, 1)) * CALL_MS).sort((a, b) => a - b);
  const correction = (user: string) => (user === crew && chance.happens(0.25) ? chance.pick(CORRECTIONS) : undefined);
  return steps.map(([user, ...entries], i) => ({ at: times[i] ?? 0, user, entries, correction: correction(user) }));
}

type Step = [user: string, ...entries: Entry[]];

/** The receiver is wherever its own call has taken it, so the rules refuse and flag many of these. */
function handoff(chance: Chance, from_unit: string, hospital: string, patient: string, transferred: Entry): Step[] {
  const to_unit = chance.pick(UNITS.filter((unit) => unit !== from_unit));
  const terms = { handoff: chance.uuid(), from_unit, to_unit, hospital, patients: [patient] };
  return [
    [crewOf(from_unit), entry("handoff.requested", terms)],
    [OFFICER, entry("handoff.decided", { handoff: terms.handoff, approved: chance.happens(0.9) })],
    [crewOf(to_unit), entry("handoff.accepted", terms), transferred],
  ];
}

/** The officer's orders, and records that the server must set aside. */
function asides(chance: Chance): Tap[] {
  const some = (times: number, make: () => Omit<Tap, "at">) =>
    Array.from({ length: times }, (): Tap => ({ at: chance.between(CALL_MS, SHIFT_MS), ...make() }));
  const crew = () => crewOf(chance.pick(UNITS));
  const level = () => entry("level.set", { level: chance.pick(LEVELS), reason: "Seen from the road" });
  const review = () => entry("level.reviewed", { level: chance.pick(LEVELS) });
  const diversion = () => entry("hospital.diverted", { hospital: NURSE.hospital, on: chance.happens(0.5) });
  const unlisted = entry("unit.status", { unit: "NOT-ON-THE-ROSTER", status: "available" });
  const unknown = { kind: "from.a_later_version", data: {} } as unknown as Entry;
  const form = { chief_complaint: "Too long", notes: "x".repeat(270_000) };
  const oversize = entry("shortform.completed", { patient: chance.uuid(), form });
  return [
    ...some(8, () => ({ user: OFFICER, entries: [chance.pick([level, level, review])()] })),
    ...some(3, () => ({ user: NURSE.user, entries: [diversion()] })),
    ...some(5, () => ({ user: crew(), entries: [chance.pick([unlisted, unknown, level()])] })),
    ...some(chance.below(2), () => ({ user: crew(), entries: [oversize] })),
  ];
}
