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
import { Badge, optionsOf, STATUS_TONES, STATUSES } from "../../ui";
import type { Status } from "../../wire/terms";
import type { Place, PlaceKind } from "./places";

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
  call: "Call",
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

export function Pin({ kind, urgent }: Pick<Place, "kind" | "urgent">) {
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

/** On the map the icon says the status. `worded` says it in words too. */
export const UnitMarks = ({ place, worded }: { place: Place; worded?: boolean }) => (
  <span class="board-marks">
    {place.units.map(({ id, status }) => (
      <StatusBadge key={id} status={status}>
        {worded ? `${id} ${STATUSES[status].toLowerCase()}` : id}
      </StatusBadge>
    ))}
  </span>
);

/** Everything at one spot shares a pin and a label. */
export function Marker({ places }: { places: Place[] }) {
  return (
    <>
      {places[0] && <Pin {...places[0]} />}
      <div class="map-label">
        {places.map((place) => (
          <div key={place.key}>
            {place.kind !== "position" && <strong>{place.name}</strong>}
            {place.note && <div class={place.urgent ? "toned tone-danger" : "muted"}>{place.note}</div>}
            <UnitMarks place={place} />
          </div>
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
          <Pin kind={value} /> {label}
        </li>
      ))}
      {optionsOf(STATUSES).map(({ value, label }) => (
        <li key={value}>
          <StatusBadge status={value}>{label}</StatusBadge>
        </li>
      ))}
    </ul>
  );
}
