import { count } from "../../display";
import { byId } from "../../rules/lists";
import { transports } from "../../rules/units";
import { state } from "../../session/state";
import { clock } from "../../session/time";
import type { Point, Posting } from "../../wire/desk";
import type { Incident, Unit } from "../../wire/state";
import type { Status } from "../../wire/terms";
import { openCalls } from "../parts/outstanding";

/** How long a shared position is used. The server's advice uses the same limit. */
const POSITION_LASTS_MS = 15 * 60_000;

export type PlaceKind = "call" | "hospital" | "post" | "position" | "station";

/** Something on the map, with the units that are there. */
export interface Place {
  key: string;
  kind: PlaceKind;
  name: string;
  note?: string;
  /** A call that waits, a hospital with a queue or on diversion, or a post that is not covered. */
  urgent?: boolean;
  at?: Point;
  units: { id: string; status: Status; transport: boolean }[];
}

const pointOf = (listed?: Partial<Point>): Point | undefined =>
  listed?.lat === undefined || listed.lon === undefined ? undefined : { lat: listed.lat, lon: listed.lon };

function stationPoint(id: string | undefined): Point | undefined {
  const { stations, units } = state().roster;
  return pointOf(byId(stations, id)) ?? pointOf(units.find((unit) => unit.station === id && pointOf(unit)));
}

function callPlace({ id, near, area, pattern, pending, held_at, transfer }: Incident): Place {
  const at = near ?? pointOf(byId(state().roster.hospitals, transfer?.from)) ?? stationPoint(area);
  const note = [transfer ? "transfer" : pattern, pending && (held_at ? "held" : "waiting")].filter(Boolean).join(", ");
  return { key: `call ${id}`, kind: "call", name: `Call ${id}`, note, urgent: pending, at, units: [] };
}

function hospitalPlaces(): Place[] {
  return state().hospitals.map(({ id, name, waiting, units, inbound, diversion_until }) => {
    const diverting = diversion_until !== undefined && Date.parse(diversion_until) > clock.now();
    const notes = [
      waiting > 0 ? `${count(waiting, "patient")} waiting` : units.length === 0 && "no queue",
      inbound.length > 0 && `${inbound.length} inbound`,
      diverting && "on diversion",
    ];
    const note = notes.filter(Boolean).join(", ");
    const at = pointOf(byId(state().roster.hospitals, id));
    return { key: `hospital ${id}`, kind: "hospital", name, note, urgent: waiting > 0 || diverting, at, units: [] };
  });
}

function stationPlaces(posts: Posting["posts"]): Place[] {
  const { roster, units } = state();
  const homes = units.flatMap(({ station, assignment }) => [station, assignment?.post ?? station]);
  const ids = new Set([...roster.stations.map(({ id }) => id), ...homes, ...posts.map(({ station }) => station)]);
  return [...ids].map((id) => {
    const post = posts.find(({ station }) => station === id);
    const name = byId(roster.stations, id)?.name || (id ? `Station ${id}` : "No station");
    const note = post && `Post ${post.name}: ${post.covered ? "covered" : "not covered"}`;
    const kind = post ? "post" : "station";
    return { key: `station ${id}`, kind, name, note, urgent: post && !post.covered, at: stationPoint(id), units: [] };
  });
}

function sharedPlace({ id, position }: Unit): Place[] {
  if (!position || clock.now() - Date.parse(position.at) > POSITION_LASTS_MS) return [];
  return [{ key: `unit ${id}`, kind: "position", name: "Shared position", at: pointOf(position), units: [] }];
}

/** The keys of the places where a unit may be, the best known first. */
function whereabouts({ id, status, hospital, incident, assignment, station }: Unit): string[] {
  const called = incident && status !== "dispatched" ? [`call ${incident}`] : [];
  return [`unit ${id}`, `hospital ${hospital}`, ...called, `station ${assignment?.post ?? station}`];
}

const hasFreeAmbulance = ({ units }: Place) =>
  units.some(({ status, transport }) => transport && status === "available");

/** Whether a place has nothing urgent and no free ambulance. On a busy map its label is the first to be dropped. */
export const isMinor = (place: Place): boolean =>
  !place.urgent && place.kind !== "hospital" && place.kind !== "post" && !hasFreeAmbulance(place);

const rank = (place: Place): number =>
  [place.urgent, hasFreeAmbulance(place), !isMinor(place), place.units.length > 0, true].findIndex(Boolean);

/** The most pressing first, since they get the room for their labels first. */
export function placesOf(posts: Posting["posts"]): Place[] {
  const { units } = state();
  const places = [
    ...openCalls().map(callPlace),
    ...hospitalPlaces(),
    ...units.flatMap(sharedPlace),
    ...stationPlaces(posts),
  ];
  const byKey = new Map(places.map((place) => [place.key, place]));
  for (const unit of units) {
    const known = whereabouts(unit).flatMap((key) => byKey.get(key) ?? []);
    (known.find(({ at }) => at) ?? known[0])?.units.push({
      id: unit.id,
      status: unit.status,
      transport: transports(unit),
    });
  }
  return places.sort((a, b) => rank(a) - rank(b));
}
