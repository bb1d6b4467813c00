import {
  Ambulance,
  Ban,
  BellRing,
  Check,
  Cross,
  Flag,
  Hourglass,
  House,
  LocateFixed,
  type LucideIcon,
  MapPin,
  Navigation,
  Phone,
  UserRound,
} from "lucide-preact";
import { count, STATUS_TONES, STATUSES } from "../../display";
import { Badge, optionsOf } from "../../ui";
import type { Status } from "../../wire/terms";
import { isMinor, type Place, type PlaceKind } from "./places";

/** A crowded hospital's units are counted on the map, and named in the list. */
const MOST_NAMED = 3;

const STATUS_ICONS: Record<Status, LucideIcon> = {
  available: Check,
  dispatched: BellRing,
  en_route: Navigation,
  on_scene: MapPin,
  transporting: Ambulance,
  at_hospital: Hourglass,
  driver_only: UserRound,
  out_of_service: Ban,
};

const KINDS: Record<PlaceKind, string> = {
  call: "Waiting call",
  hospital: "Hospital",
  post: "Post",
  station: "Station",
  position: "Shared position",
};

const KIND_ICONS: Record<PlaceKind, LucideIcon> = {
  call: Phone,
  hospital: Cross,
  post: Flag,
  station: House,
  position: LocateFixed,
};

export function Pin({ kind, urgent, small }: Pick<Place, "kind" | "urgent"> & { small?: boolean }) {
  if (small && !urgent && (kind === "call" || kind === "station"))
    return <span class={`map-pin map-${kind} map-dot`} />;
  const Icon = KIND_ICONS[kind];
  return (
    <span class={`map-pin map-${kind}${urgent ? " map-urgent" : ""}`}>
      <Icon size={14} aria-hidden />
    </span>
  );
}

const StatusBadge = ({ status, children }: { status: Status; children: string }) => (
  <Badge tone={STATUS_TONES[status]} icon={STATUS_ICONS[status]}>
    {children}
  </Badge>
);

/** On the map the icon says the status. */
const UnitMarks = ({ place }: { place: Place }) => (
  <span class="board-marks">
    {place.units.map(({ id, status }) => (
      <StatusBadge key={id} status={status}>
        {id}
      </StatusBadge>
    ))}
  </span>
);

/** In the list it is said in words, once for all the units that share it. */
export const UnitsByStatus = ({ place }: { place: Place }) => (
  <>
    {optionsOf(STATUSES).map(({ value, label }) => {
      const ids = place.units.filter(({ status }) => status === value).map(({ id }) => id);
      return (
        ids.length > 0 && (
          <span key={value} class="map-units">
            <StatusBadge status={value}>{label}</StatusBadge> {ids.join(", ")}
          </span>
        )
      );
    })}
  </>
);

/** A place's label. To keep it short, the place is named only if it is a hospital or has no units. */
function Label({ place }: { place: Place }) {
  const { kind, name, note, urgent, units } = place;
  if (!urgent && units.length > 0 && (kind === "call" || kind === "position" || kind === "station")) {
    return <UnitMarks place={place} />;
  }
  return (
    <div>
      <strong>{name}</strong>
      <div class={urgent ? "toned tone-danger" : "muted"}>{note}</div>
      {units.length > MOST_NAMED ? count(units.length, "unit") : <UnitMarks place={place} />}
    </div>
  );
}

/** Everything at one spot shares a pin and a label. */
export function Marker({ places }: { places: Place[] }) {
  return (
    <>
      {places[0] && <Pin {...places[0]} small />}
      <div class={places.every(isMinor) ? "map-label map-minor" : "map-label"}>
        {places.map((place) => (
          <Label key={place.key} place={place} />
        ))}
      </div>
    </>
  );
}

export function Legend() {
  return (
    <ul class="map-legend" aria-label="Legend">
      {optionsOf(KINDS).map(({ value, label }) => (
        <li key={value}>
          <Pin kind={value} urgent={value === "call"} small /> {label}
        </li>
      ))}
      <li>
        <Pin kind="call" small /> Call with a unit
      </li>
      {optionsOf(STATUSES).map(({ value, label }) => (
        <li key={value}>
          <StatusBadge status={value}>{label}</StatusBadge>
        </li>
      ))}
    </ul>
  );
}
