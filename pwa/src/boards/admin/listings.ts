import { Ambulance, Hospital, ListOrdered, type LucideIcon, Warehouse } from "lucide-preact";
import { UNIT_TYPES } from "../../display";
import type { Roster } from "../../wire/state";
import type { UnitType } from "../../wire/terms";
import type { Importable } from "./import";

export type Part = keyof Roster;

/** A unit, station, hospital or run card. */
export interface Listing {
  id: string;
  name?: string;
  type?: UnitType;
  station?: string;
  stations?: string[];
  lat?: number;
  lon?: number;
  retired?: boolean;
}

interface PartWords extends Importable {
  title: string;
  noun: string;
  icon: LucideIcon;
  id: { label: string; hint: string };
  /** Why an agency needs this part of the roster. */
  purpose: string;
  detail: (listing: Listing) => string;
}

export const PARTS: Record<Part, PartWords> = {
  units: {
    title: "Units",
    noun: "unit",
    plural: "units",
    icon: Ambulance,
    id: { label: "Unit", hint: "As your CAD writes it, such as A805" },
    purpose: "The level is worked out from your ALS and BLS ambulances.",
    detail: ({ type, station }) =>
      [type && UNIT_TYPES[type], station && `Station ${station}`].filter(Boolean).join(" · "),
    path: "/import/units",
    columns: "unit and type, and optionally station, lat and lon",
    example: ["unit,type,station", "A1,bls,1", "M2,als,2", "E2,engine,2"],
  },
  stations: {
    title: "Stations",
    noun: "station",
    plural: "stations",
    icon: Warehouse,
    id: { label: "Station", hint: "As the units and your CAD name it, such as 805" },
    purpose: "A station’s position puts it on the map, and helps to find the closest unit.",
    detail: ({ id, lat }) => `Station ${id}${lat === undefined ? " · no position" : ""}`,
    path: "/import/stations",
    columns: "station and name, and optionally lat and lon",
    example: ["station,name,lat,lon", "1,North Station,38.95,-76.85"],
  },
  hospitals: {
    title: "Hospitals",
    noun: "hospital",
    plural: "hospitals",
    icon: Hospital,
    id: { label: "Code", hint: "As your CAD writes it, such as 260" },
    purpose: "Crews choose their destination from these.",
    detail: ({ id }) => `Code ${id}`,
    path: "/import/hospitals",
    columns: "hospital and name, and optionally lat and lon",
    example: ["hospital,name", "H1,Example General"],
  },
  run_cards: {
    title: "Run cards",
    noun: "run card",
    plural: "run cards",
    icon: ListOrdered,
    id: { label: "Area", hint: "The box or zone, as your CAD writes it" },
    purpose: "A run card gives the order in which stations are due to an area.",
    detail: ({ stations = [] }) => `Stations ${stations.join(", ")}`,
    path: "/import/run_cards",
    columns: "area and stations (in one cell, first due first)",
    example: ["area,stations", "0101,1 2 5", "0201,2 1 5"],
  },
};
