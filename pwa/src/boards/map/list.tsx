import { useState } from "preact/hooks";
import { Field, List, Row } from "../../ui";
import { Quiet, Section } from "../parts/section";
import { Pin, UnitsByStatus } from "./marks";
import type { Place } from "./places";

export function PlaceList({ places, onPick }: { places: Place[]; onPick?: (place: Place) => void }) {
  return (
    <List>
      {places.map((place) => (
        <Row
          key={place.key}
          title={
            <span class="map-title">
              <Pin {...place} /> {place.name}
            </span>
          }
          detail={
            <>
              {place.note} <UnitsByStatus place={place} />
            </>
          }
          onClick={onPick && (() => onPick(place))}
        />
      ))}
    </List>
  );
}

const wordsOf = ({ name, units }: Place): string => [name, ...units.map(({ id }) => id)].join(" ").toLowerCase();

/** Everything that the map draws, and what it cannot. */
export function Places({ places, onPick }: { places: Place[]; onPick: (place: Place) => void }) {
  const [search, setSearch] = useState("");
  const found = places.filter((place) => wordsOf(place).includes(search.trim().toLowerCase()));
  const placed = found.filter(({ at }) => at);
  const unplaced = found.filter(({ at }) => !at);
  if (places.length === 0) return null;
  return (
    <>
      <Field label="Find a unit, call or place" type="search" value={search} onInput={setSearch} />
      {found.length === 0 && <Quiet>Nothing matches.</Quiet>}
      {placed.length > 0 && (
        <Section title="On the map">
          <PlaceList places={placed} onPick={onPick} />
        </Section>
      )}
      {unplaced.length > 0 && (
        <Section title="With no position">
          <PlaceList places={unplaced} />
        </Section>
      )}
    </>
  );
}
