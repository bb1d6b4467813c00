import { SECTIONS } from "../rules/sections";
import type { Change, State } from "../wire/state";

/** The state after a change frame. Entities keep their places, so that lists do not jump under a finger. */
export function merge(state: State, { removed, ...change }: Change): State {
  const sections = SECTIONS.map((section) => {
    const byId = new Map<string, unknown>();
    for (const entity of [...(state[section] ?? []), ...(change[section] ?? [])]) byId.set(entity.id, entity);
    for (const id of removed?.[section] ?? []) byId.delete(id);
    return [section, [...byId.values()]];
  });
  return { ...state, ...change, ...Object.fromEntries(sections) };
}
