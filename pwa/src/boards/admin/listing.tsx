import { Plus } from "lucide-preact";
import { UNIT_TYPES } from "../../display";
import { byId } from "../../rules/lists";
import { api } from "../../session";
import { Button, Field, Notice, optionsOf } from "../../ui";
import type { Roster } from "../../wire/state";
import type { UnitType } from "../../wire/terms";
import { postAndRefetch } from "../parts/fetched";
import { RequestSheet, useDraft } from "../parts/request";
import { Select } from "../parts/select";
import { openSheet } from "../parts/sheets";
import { ImportButton } from "./import";
import { type Listing, PARTS, type Part } from "./listings";

type Typed = Record<"id" | "name" | "type" | "station" | "stations" | "lat" | "lon", string>;

function typedOf({ id, name = "", type, station = "", stations = [], lat, lon }: Listing): Typed {
  return {
    id,
    name,
    type: type ?? "",
    station,
    stations: stations.join(" "),
    lat: `${lat ?? ""}`,
    lon: `${lon ?? ""}`,
  };
}

function degrees(label: string, text: string): number | undefined {
  if (!text.trim()) return undefined;
  if (!Number.isFinite(Number(text))) throw new Error(`${label} must be in decimal degrees, such as -76.85.`);
  return Number(text);
}

function listingOf(part: Part, typed: Typed): Listing {
  const id = typed.id.trim();
  if (part === "run_cards") return { id, stations: typed.stations.split(/[\s,;]+/).filter(Boolean) };
  const place = { id, lat: degrees("Latitude", typed.lat), lon: degrees("Longitude", typed.lon) };
  if (part === "units") return { ...place, type: typed.type as UnitType, station: typed.station.trim() };
  return { ...place, name: typed.name.trim() };
}

/** Refuses an id that is already on the roster, since the server would silently overwrite that entry. */
async function refuseRepeat(part: Part, id: string): Promise<void> {
  const known = byId<Listing>((await api<Roster>("/roster"))[part] ?? [], id);
  if (known) throw new Error(`${id} is already on the roster${known.retired ? ", retired" : ""}. Open it there.`);
}

/** Adds to one part of the roster, or edits `listing`. */
export function ListingSheet({ part, listing }: { part: Part; listing?: Listing }) {
  const { draft, text } = useDraft(typedOf(listing ?? { id: "" }));
  const { noun, id } = PARTS[part];
  const post = (next: Listing, done: string) =>
    postAndRefetch("/roster", { [part]: [next] }).then(() => `${next.name ?? next.id} ${done}`);
  const save = async () => {
    const next = listingOf(part, draft);
    if (!listing) await refuseRepeat(part, next.id);
    return post(next, listing?.retired ? "is back" : "saved");
  };
  return (
    <RequestSheet
      title={listing ? (listing.name ?? listing.id) : `Add a ${noun}`}
      submit={[listing?.retired ? "Bring back" : `Save ${noun}`, save]}
      remove={listing && !listing.retired && [`Retire ${noun}`, () => post({ ...listing, retired: true }, "retired")]}
    >
      {listing?.retired && <Notice tone="neutral">Retired: it is off the boards, and its records stay.</Notice>}
      {!listing && <Field {...id} {...text("id")} required maxLength={64} />}
      {part === "units" && (
        <>
          <Select label="Type" options={optionsOf(UNIT_TYPES)} value={draft.type} onChange={text("type").onInput} />
          <Field label="Station" {...text("station")} maxLength={64} />
        </>
      )}
      {(part === "stations" || part === "hospitals") && (
        <Field label="Name" {...text("name")} required maxLength={200} />
      )}
      {part === "run_cards" ? (
        <Field label="Stations" {...text("stations")} required hint="First due first, such as 805 841 826" />
      ) : (
        <div class="pair">
          <Field label="Latitude" {...text("lat")} hint="Optional" />
          <Field label="Longitude" {...text("lon")} hint="West is negative" />
        </div>
      )}
    </RequestSheet>
  );
}

export const AddOrImport = ({ part, primary = true }: { part: Part; primary?: boolean }) => (
  <>
    <Button kind={primary ? "primary" : "plain"} icon={Plus} onClick={() => openSheet(<ListingSheet part={part} />)}>
      Add a {PARTS[part].noun}
    </Button>
    <ImportButton what={PARTS[part]} />
  </>
);
