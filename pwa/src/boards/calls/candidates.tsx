import { useState } from "preact/hooks";
import { state } from "../../app/state";
import { Badge, Button, Check, STATUSES, UNIT_TYPES } from "../../ui";
import type { Candidate, DeskCall } from "../../wire/desk";
import type { Unit } from "../../wire/state";
import { Quiet } from "../parts/section";
import { candidateOf, isFree } from "./advice";

const AT_FIRST = 6;

const FROM = { position: "its position", post: "its post", hospital: "the hospital", station: "its station" };

export function travelOf({ basis, minutes }: Candidate): string {
  if (basis === "none") return "distance unknown";
  if (basis === "cad") return `${Number(minutes.toFixed(1))} min by CAD`;
  return `estimated ${Math.max(1, Math.round(minutes))} min from ${FROM[basis]}`;
}

/** A unit that could go, and what the advice knows of it. */
export function UnitLine({ unit, entry, advised }: { unit: Unit; entry?: DeskCall; advised?: boolean }) {
  const candidate = candidateOf(entry, unit.id);
  const facts = [UNIT_TYPES[unit.type], unit.station && `station ${unit.station}`, candidate && travelOf(candidate)];
  return (
    <span class="board-marks">
      <strong>{unit.id}</strong>
      {advised && <Badge tone="ok">Advised</Badge>}
      {candidate?.first_due && <Badge tone="info">First due</Badge>}
      {candidate?.nearby && candidate.basis !== "none" && <Badge>Nearby</Badge>}
      {candidate?.opposite_direction && <Badge tone="high">Wrong direction</Badge>}
      {unit.status !== "available" && <Badge tone="warn">{STATUSES[unit.status]}</Badge>}
      <span class="muted small">{facts.filter(Boolean).join(" · ")}</span>
    </span>
  );
}

interface CandidatesProps {
  entry?: DeskCall;
  chosen: string[];
  /** Absent for someone who may only look. */
  onChange?: (unit: string, on: boolean) => void;
}

/** The units free in the live state, closest first as far as the advice knows. */
export function Candidates({ entry, chosen, onChange }: CandidatesProps) {
  const [all, setAll] = useState(false);
  const order = entry?.candidates.map(({ unit }) => unit) ?? [];
  const place = ({ id }: Unit) => (order.includes(id) ? order.indexOf(id) : order.length);
  const advised = ({ id }: Unit) => entry?.advice.units.includes(id);
  const units = state()
    .units.filter((unit) => isFree(unit) || unit.status === "driver_only" || chosen.includes(unit.id))
    .sort((a, b) => place(a) - place(b));
  const shown = units.filter((unit, index) => all || index < AT_FIRST || advised(unit) || chosen.includes(unit.id));
  if (units.length === 0) return <Quiet>No unit is available.</Quiet>;
  return (
    <fieldset class="calls-candidates">
      <legend class="field-label">{entry ? "Candidates, closest first" : "Available units"}</legend>
      {shown.map((unit) => {
        const line = <UnitLine key={unit.id} unit={unit} entry={entry} advised={advised(unit)} />;
        if (!onChange) return line;
        return (
          <Check key={unit.id} checked={chosen.includes(unit.id)} onChange={(on) => onChange(unit.id, on)}>
            {line}
          </Check>
        );
      })}
      {shown.length < units.length && (
        <Button kind="quiet" onClick={() => setAll(true)}>
          Show all {units.length}
        </Button>
      )}
    </fieldset>
  );
}
