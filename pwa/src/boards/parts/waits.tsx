import { Clock, TriangleAlert } from "lucide-preact";
import { clockTime, clockTone, count, duration, Elapsed, msSince } from "../../display";
import { earlier } from "../../rules/instants";
import { state } from "../../session/state";
import { Badge, type Tone } from "../../ui";
import type { HospitalClock } from "../../wire/plan";
import type { Patient, UnitAtHospital } from "../../wire/state";
import type { Instant } from "../../wire/terms";
import { oldestFirst } from "./outstanding";

/** A length that the plan sets, as it is said: "2 hours", or "1 h 30 min". */
export const minutesInWords = (minutes: number): string =>
  minutes % 60 ? duration(minutes * 60_000) : count(minutes / 60, "hour");

interface Wait {
  tone: Tone;
  /** The plan's word for the last clock that has run out. */
  label?: string;
}

function waitSince(arrived: Instant, applies: (clock: HospitalClock) => boolean): Wait {
  const { plan } = state();
  const passed = plan.clocks.findLast((clock) => applies(clock) && msSince(arrived) >= clock.minutes * 60_000);
  return { tone: clockTone(plan, passed), label: passed?.label };
}

export function unitWait({ since, holding, status }: Pick<UnitAtHospital, "since" | "holding" | "status">): Wait {
  const toCome = { transfer: holding > 0, available: status === "at_hospital", clear: true };
  return waitSince(since, ({ until }) => toCome[until]);
}

/**
 * When a unit that is still committed here transferred its last patient. Holding none does not tell: where crews add no
 * patients, no unit ever holds one.
 */
export function emptySince({ id, since, holding, status }: UnitAtHospital): Instant | undefined {
  if (holding > 0 || status !== "at_hospital") return undefined;
  const transfers = state().patients.flatMap(({ chain, transferred_at }) =>
    transferred_at && chain.at(-1)?.unit === id && !earlier(transferred_at, since) ? [transferred_at] : [],
  );
  return transfers.sort(oldestFirst((at) => at)).at(-1);
}

/** A unit's running clock at a hospital, coloured and labelled by the plan's clocks. */
export function UnitClock({ unit }: { unit: UnitAtHospital }) {
  const { tone, label } = unitWait(unit);
  return (
    <span class={`board-clock tone-${tone}`}>
      <Elapsed since={unit.since} /> {label && <small>{label}</small>}
    </span>
  );
}

function PatientClock({ arrived }: { arrived: Instant }) {
  const { tone, label } = waitSince(arrived, () => true);
  return (
    <Badge tone={tone} icon={Clock}>
      {[duration(msSince(arrived)), label].filter(Boolean).join(" · ")}
    </Badge>
  );
}

/** What the boards may say of a patient without reading any of their text. */
export function PatientMarks({ patient }: { patient: Patient }) {
  const waiting = !patient.transferred_at;
  return (
    <span class="board-marks">
      <Badge tone={patient.care === "als" ? "high" : "info"}>{patient.care.toUpperCase()}</Badge>
      {waiting && patient.arrived_at && <PatientClock arrived={patient.arrived_at} />}
      {patient.worse_at && (
        <Badge tone="danger" icon={TriangleAlert}>
          Worse at {clockTime(patient.worse_at)}
        </Badge>
      )}
      {!patient.form_rev && <Badge tone="warn">No short form</Badge>}
      {patient.contested_by.length > 0 && <Badge tone="danger">Custody disputed</Badge>}
    </span>
  );
}
