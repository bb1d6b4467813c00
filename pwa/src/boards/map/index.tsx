import { MapPinOff, Scan } from "lucide-preact";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import { api } from "../../session";
import { live, state } from "../../session/state";
import { Button, Empty, Failure, Screen, Sheet, useLoad } from "../../ui";
import type { MapSettings } from "../../wire/replies";
import { HeldCallsDue } from "../dispatch/held";
import { deskAdvice, useDeskAdvice } from "../parts/advice";
import { BOARD_ROLES } from "../parts/rights";
import { closeSheet, openSheet } from "../parts/sheets";
import { Chart } from "./chart";
import { PlaceList, Places } from "./list";
import { Legend } from "./marks";
import { type Place, placesOf } from "./places";
import { drawable, TileForm } from "./tiles";
import "./map.css";

const allPlaces = () => placesOf(deskAdvice.value.board?.posting?.posts ?? []);

const SpotSheet = ({ keys }: { keys: string[] }) => (
  <Sheet title="At this spot" onClose={closeSheet}>
    <PlaceList places={allPlaces().filter(({ key }) => keys.includes(key))} />
  </Sheet>
);

/** Which posts are wanted now comes with the desk's advice. */
function FollowPosts() {
  useDeskAdvice();
  return null;
}

interface DrawingProps {
  places: Place[];
  settings?: MapSettings;
  chart: { current: Chart | null };
}

function Drawing({ places, settings, chart }: DrawingProps) {
  const element = useRef<HTMLElement>(null);
  const tiles = settings && drawable(settings.tiles) ? settings.tiles : "";
  useLayoutEffect(() => {
    const made = element.current && new Chart(element.current, (keys) => openSheet(<SpotSheet keys={keys} />));
    chart.current = made;
    return () => made?.remove();
  }, []);
  useLayoutEffect(() => chart.current?.show(places), [JSON.stringify(places)]);
  useEffect(() => chart.current?.setTiles(tiles), [tiles]);
  return (
    <div class="stack">
      <section class="map-chart" aria-label="Map, with north at the top" ref={element} />
      {tiles && <p class="muted small">{settings?.attribution}</p>}
      <Legend />
      <p class="muted small">
        Positions are right to about a kilometre. A unit that shares none is drawn at its hospital, call, post or
        station.
      </p>
    </div>
  );
}

export default function CountyMap() {
  const { me, plan } = state();
  const chart = useRef<Chart>(null);
  const { value: settings, error, reload } = useLoad(() => api<MapSettings>("/map"), String(live.value));
  const places = allPlaces();
  const placed = places.filter(({ at }) => at);
  const onBoards = BOARD_ROLES.includes(me.role);
  const centre = (place: Place) => {
    chart.current?.centre(place);
    scrollTo(0, 0);
  };
  const fit = placed.length > 0 && (
    <Button icon={Scan} onClick={() => chart.current?.fit()}>
      Show all
    </Button>
  );
  return (
    <Screen title="Map" aside={fit} wide>
      {onBoards && <HeldCallsDue />}
      {onBoards && plan.desk.post_within_minutes !== undefined && <FollowPosts />}
      <div class="board-split aside-last">
        {placed.length > 0 ? (
          <Drawing places={placed} settings={settings} chart={chart} />
        ) : (
          <Empty icon={MapPinOff} title="Nothing has a position yet">
            An admin can give stations and hospitals a latitude and longitude under Roster.
          </Empty>
        )}
        <div class="stack loose map-side">
          {me.role === "admin" && settings && <TileForm settings={settings} />}
          {me.role === "admin" && error && <Failure message={error} retry={reload} />}
          <Places places={places} onPick={centre} />
        </div>
      </div>
    </Screen>
  );
}
