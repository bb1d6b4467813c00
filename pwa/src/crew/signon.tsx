import { SearchX } from "lucide-preact";
import { useState } from "preact/hooks";
import { go } from "../app/route";
import { save } from "../app/save";
import { state } from "../app/state";
import { Empty, Field, List, Row, Screen, UNIT_TYPES } from "../ui";
import type { Roster } from "../wire/state";
import { LevelCard } from "./level";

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

export function SignOnScreen() {
  const signOn = async ({ id }: { id: string }) =>
    (await save("crew.signed_on", { unit: id }, { toast: `Signed on to ${id}` })) && go();
  return (
    <Screen title="Sign on to a unit">
      <LevelCard />
      <UnitPicker onPick={signOn} />
    </Screen>
  );
}
