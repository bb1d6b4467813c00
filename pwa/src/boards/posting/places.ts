import { stationName, UNIT_TYPES } from "../../display";
import { state } from "../../session/state";
import type { Option } from "../../ui";
import type { Unit } from "../../wire/state";

/** The roster's stations, with any others that the plan names. */
export function stationOptions(...others: string[]): Option<string>[] {
  const { stations, units } = state().roster;
  const ids = new Set([...stations.map(({ id }) => id), ...units.map(({ station }) => station), ...others]);
  return [...ids]
    .filter(Boolean)
    .sort((a, b) => a.localeCompare(b, "en", { numeric: true }))
    .map((value) => ({ value, label: stationName(value) }));
}

export const unitChoices = (wanted: (unit: Unit) => boolean): Option<string>[] =>
  state()
    .units.filter(wanted)
    .map(({ id, type, station, assignment }) => ({
      value: id,
      label: [id, UNIT_TYPES[type], stationName(assignment?.post ?? station)].filter(Boolean).join(" · "),
    }));
