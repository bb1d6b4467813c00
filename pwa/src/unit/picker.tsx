import { SearchX } from "lucide-preact";
import { useState } from "preact/hooks";
import { UNIT_TYPES } from "../display";
import { state } from "../session/state";
import { Empty, Field, List, Row } from "../ui";
import type { Roster } from "../wire/state";

const MOST_SHOWN = 60;

export function UnitPicker({
  except,
  onPick,
}: {
  except?: string;
  onPick: (unit: Roster["units"][number]) => unknown;
}) {
  const [query, setQuery] = useState("");
  const wanted = query.trim().toLowerCase();
  const units = state().roster.units.filter(
    ({ id, station }) => id !== except && `${id} ${station}`.toLowerCase().includes(wanted),
  );
  return (
    <>
      <Field label="Find a unit or station" type="search" value={query} onInput={setQuery} />
      <List>
        {units.slice(0, MOST_SHOWN).map((unit) => (
          <Row
            key={unit.id}
            title={unit.id}
            detail={`${UNIT_TYPES[unit.type]} · Station ${unit.station}`}
            onClick={() => onPick(unit)}
          />
        ))}
      </List>
      {units.length > MOST_SHOWN && <p class="muted small">Type to find the other {units.length - MOST_SHOWN}.</p>}
      {units.length === 0 && (
        <Empty icon={SearchX} title="No such unit">
          Check the number, or ask an administrator to add it.
        </Empty>
      )}
    </>
  );
}
