import { state } from "../app/state";
import { byId } from "../overlay/effect";

/** The roster's name for a station. A post that was typed as a place, not a number, is left as it is. */
export function stationName(id: string): string {
  const { stations, units } = state().roster;
  const name = byId(stations, id)?.name;
  if (name && name !== id) return name.includes(id) ? name : `${name} (${id})`;
  return /^\d+$/.test(id) || units.some(({ station }) => station === id) ? `Station ${id}` : id;
}
