import { useState } from "preact/hooks";
import { hospitalName, UNIT_TYPES } from "../../display";
import { committed, transports } from "../../rules/units";
import { state } from "../../session/state";
import { Chips, Field, Screen } from "../../ui";
import type { Unit } from "../../wire/state";
import { HeldCallsDue } from "../dispatch/held";
import { oldestFirst, openCalls } from "../parts/outstanding";
import { Quiet } from "../parts/section";
import { CallLists } from "./calls";
import { UnitTile } from "./tile";

const FILTERS = {
  All: () => true,
  Available: ({ status }) => status === "available",
  Committed: ({ status }) => committed(status),
  "At hospital": ({ status }) => status === "at_hospital",
  "Not in service": ({ status }) => status !== "available" && !committed(status),
  "Surge or borrowed": ({ joined }) => joined !== undefined,
  "Not acknowledged": ({ assignments }) => assignments.some((each) => !each.acknowledged_at),
} satisfies Record<string, (unit: Unit) => boolean>;

type Filter = keyof typeof FILTERS;

/** The other filters show only when they would find something, which on a phone is two rows fewer. */
const USUAL: Filter[] = ["All", "Available", "Committed", "At hospital"];

/** The usual filters count ambulances alone, so that they agree with the level's figures. */
function labelOf(filter: Filter, units: Unit[]): string {
  if (filter === "All") return filter;
  const counted = USUAL.includes(filter) ? units.filter(transports) : units;
  return `${filter} ${counted.filter(FILTERS[filter]).length}`;
}

function matches({ id, type, station, crew, incident, hospital }: Unit, search: string): boolean {
  const words = [id, UNIT_TYPES[type], station, ...crew, incident, hospital && hospitalName(hospital)];
  return words.join(" ").toLowerCase().includes(search.trim().toLowerCase());
}

const byName = (a: Unit, b: Unit): number => a.id.localeCompare(b.id, "en", { numeric: true });

function Group({ title, units }: { title: string; units: Unit[] }) {
  if (units.length === 0) return null;
  return (
    <>
      <h2 class="eyebrow">
        {title} · {units.length}
      </h2>
      <ul class="board-fleet">
        {units.map((unit) => (
          <UnitTile key={unit.id} unit={unit} />
        ))}
      </ul>
    </>
  );
}

function Units() {
  const [filter, setFilter] = useState<Filter>("All");
  const [search, setSearch] = useState("");
  const found = state().units.filter((unit) => matches(unit, search));
  const shown = found
    .filter(FILTERS[filter])
    .sort(filter === "At hospital" ? oldestFirst((unit) => unit.since) : byName);
  const options = (Object.keys(FILTERS) as Filter[])
    .filter((value) => value === filter || USUAL.includes(value) || state().units.some(FILTERS[value]))
    .map((value) => ({ value, label: labelOf(value, found) }));
  return (
    <section class="stack board-units" aria-label="Units">
      <Field label="Find a unit, crew, station or call" type="search" value={search} onInput={setSearch} />
      <div class="board-unlabelled">
        <Chips label="Show" options={options} value={filter} onChange={setFilter} />
      </div>
      {shown.length === 0 && <Quiet>No unit matches.</Quiet>}
      <Group title="Ambulances" units={shown.filter(transports)} />
      <Group title="Other units" units={shown.filter((unit) => !transports(unit))} />
    </section>
  );
}

/** Units and calls side by side. A phone shows one at a time. */
export function Fleet() {
  const [pane, setPane] = useState("units");
  const pending = openCalls().filter((call) => call.pending).length;
  const panes = [
    { value: "units", label: "Units" },
    { value: "calls", label: `Calls · ${pending} pending` },
  ];
  const choice = (
    <div class="board-unlabelled phone-only">
      <Chips label="Part of the screen" options={panes} value={pane} onChange={setPane} />
    </div>
  );
  return (
    <Screen title="Fleet" aside={choice} wide>
      <HeldCallsDue />
      <div class="board-split aside-last" data-pane={pane}>
        <Units />
        <CallLists />
      </div>
    </Screen>
  );
}
