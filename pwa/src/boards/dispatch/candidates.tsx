import { useState } from "preact/hooks";
import { STATUSES, UNIT_TYPES } from "../../display";
import { headingFor } from "../../rules/diversions";
import { state } from "../../session/state";
import { Badge, Button, Check } from "../../ui";
import type { Candidate, DeskCall } from "../../wire/desk";
import type { Incident, Unit } from "../../wire/state";
import { Quiet } from "../parts/section";
import { candidateOf, isFree } from "./advice";
import { divertible } from "./divert";

const AT_FIRST = 6;

const FROM = { position: "its position", post: "its post", hospital: "the hospital", station: "its station" };

export function travelOf({ basis, minutes }: Candidate): string {
  if (basis === "none") return "distance unknown";
  if (basis === "cad") return `${Number(minutes.toFixed(1))} min by CAD`;
  return `estimated ${Math.max(1, Math.round(minutes))} min from ${FROM[basis]}`;
}

const callWords = ({ id, pattern, area }: Incident): string =>
  ["going to", pattern, `call ${id}`, area && `in area ${area}`].filter(Boolean).join(" ");

/** A unit that could go, and what the advice knows of it. */
export function UnitLine({ unit, entry, advised }: { unit: Unit; entry?: DeskCall; advised?: boolean }) {
  const candidate = candidateOf(entry, unit.id);
  const other = headingFor(state(), unit);
  const facts = [
    UNIT_TYPES[unit.type],
    unit.station && `station ${unit.station}`,
    other ? callWords(other) : candidate && travelOf(candidate),
  ];
  return (
    <span class="board-marks calls-unit">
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

interface ChoiceProps {
  entry?: DeskCall;
  chosen: string[];
  /** Absent for someone who may only look. */
  onChange?: (unit: string, on: boolean) => void;
}

/** The first few, with any that are advised or ticked, and the rest on asking. */
function Choices({ legend, units, entry, chosen, onChange }: ChoiceProps & { legend: string; units: Unit[] }) {
  const [all, setAll] = useState(false);
  const advised = ({ id }: Unit) => entry?.advice.units.includes(id);
  const shown = units.filter((unit, index) => all || index < AT_FIRST || advised(unit) || chosen.includes(unit.id));
  if (units.length === 0) return null;
  return (
    <fieldset class="calls-candidates">
      <legend class="field-label">{legend}</legend>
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

/** The units free in the live state, closest first. When no ambulance is advised, those that could be diverted lead. */
export function Candidates({ call, ...choice }: ChoiceProps & { call?: Incident }) {
  const { entry, chosen } = choice;
  const short = entry ? entry.advice.action === "no_unit" : state().level.figures.available === 0;
  const busy = call?.pending && short ? divertible(call) : [];
  const order = entry?.candidates.map(({ unit }) => unit) ?? [];
  const place = ({ id }: Unit) => (order.includes(id) ? order.indexOf(id) : order.length);
  const units = state()
    .units.filter((unit) => isFree(unit) || unit.status === "driver_only" || chosen.includes(unit.id))
    .filter((unit) => !busy.includes(unit))
    .sort((a, b) => place(a) - place(b));
  const measured = entry?.candidates.some(({ basis }) => basis !== "none");
  return (
    <>
      <Choices legend="On the way to a less urgent call" units={busy} {...choice} />
      <Choices legend={measured ? "Candidates, closest first" : "Available units"} units={units} {...choice} />
      {units.length === 0 && <Quiet>No unit is available.</Quiet>}
    </>
  );
}
