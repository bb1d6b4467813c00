import { Elapsed } from "../../display";
import type { UnitAtHospital } from "../../wire/state";
import { emptySince, unitWait } from "../parts/waits";

function loadOf(unit: UnitAtHospital): string | undefined {
  if (unit.status === "available") return "Available";
  if (unit.holding > 1) return `Holds ${unit.holding}`;
  return emptySince(unit) && "No patient";
}

function Tile({ unit, onPick }: { unit: UnitAtHospital; onPick?: (unit: string) => void }) {
  const { tone, label } = unitWait(unit);
  const load = loadOf(unit);
  const face = (
    <>
      <strong>{unit.id}</strong> <Elapsed since={unit.since} /> {label && <small>{label}</small>}{" "}
      {load && <small class="board-tile-load">{load}</small>}
    </>
  );
  return (
    <li class={`tone-${tone}`}>
      {onPick ? (
        <button type="button" class="board-tile" onClick={() => onPick(unit.id)}>
          {face}
        </button>
      ) : (
        <div class="board-tile">{face}</div>
      )}
    </li>
  );
}

/** A hospital's units at a glance, each with its running clock. */
export const Tiles = ({ units, onPick }: { units: UnitAtHospital[]; onPick?: (unit: string) => void }) => (
  <ul class="board-tiles">
    {units.map((unit) => (
      <Tile key={unit.id} unit={unit} onPick={onPick} />
    ))}
  </ul>
);
