import { clockTime, duration, msSince, STATUS_TONES, STATUSES } from "../../display";
import { Badge } from "../../ui";
import type { Unit } from "../../wire/state";
import { openSheet } from "../parts/sheets";
import { unitWait } from "../parts/waits";
import { Acknowledgement, UnitSheet } from "./unit";
import { placeOf, SOURCES, shortType, whereabouts } from "./words";

const DAY_MS = 86_400_000;

/** Time in the status. A wait at a hospital that has passed one of the plan's clocks is marked as on the Board. */
function StatusClock({ unit: { since, status, patients } }: { unit: Unit }) {
  const ms = msSince(since);
  const time = ms < DAY_MS ? duration(ms) : "Over a day";
  const wait = status === "at_hospital" ? unitWait({ since, status, holding: patients.length }) : undefined;
  if (!wait?.label) return <span class="numeric">{time}</span>;
  return (
    <Badge tone={wait.tone}>
      {time} · {wait.label}
    </Badge>
  );
}

export function UnitTile({ unit }: { unit: Unit }) {
  const { id, type, status, crew } = unit;
  return (
    <li>
      <button
        type="button"
        class={`board-unit tone-${STATUS_TONES[status]}`}
        onClick={() => openSheet(<UnitSheet id={id} />)}
      >
        <span class="spread">
          <strong class="board-name">{id}</strong> <Badge tone={STATUS_TONES[status]}>{STATUSES[status]}</Badge>
        </span>
        <span class="spread">
          <span class="muted board-clip">{[shortType(type), ...crew].join(" · ")}</span>
          <StatusClock unit={unit} />
        </span>
        <span class="board-clip">{whereabouts(unit)}</span>
        <span class="board-marks">
          {unit.joined && <Badge tone="extreme">{SOURCES[unit.joined]}</Badge>}
          {unit.also_at && <span class="muted">Also reported at {clockTime(unit.also_at)}</span>}
        </span>
        {unit.assignments.map((assignment) => (
          <span key={assignment.id}>
            {placeOf(assignment)} <Acknowledgement assignment={assignment} />
          </span>
        ))}
      </button>
    </li>
  );
}
