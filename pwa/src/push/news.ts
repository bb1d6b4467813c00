import type { Handoff, State } from "../wire/state";

function concerns({ me }: State, { state, from_unit, to_unit }: Handoff): boolean {
  if (state === "requested") return me.role === "officer";
  if (state === "approved" || state === "denied") return me.unit === from_unit || me.unit === to_unit;
  return state !== "cancelled" && me.unit === from_unit;
}

/** A key for each thing in a state that this person should be alerted to. A new key means news. */
function newsKeys(state: State): string[] {
  const { me, level, units, handoffs, patients } = state;
  const orders = units.find(({ id }) => id === me.unit)?.assignments ?? [];
  const worse = me.role === "officer" || me.role === "hospital" ? patients.filter((each) => each.worse_at) : [];
  return [
    ...(level.acknowledge_from ? [`level ${level.id}`] : []),
    ...(me.role === "officer" && level.proposed ? [`proposed ${level.proposed}`] : []),
    ...orders.filter((order) => !order.acknowledged_at).map(({ id }) => `assignment ${id}`),
    ...handoffs.filter((each) => concerns(state, each)).map((each) => `handoff ${each.id} ${each.state}`),
    ...worse.map(({ id }) => `worse ${id}`),
  ];
}

export function bringsNews(before: State, after: State): boolean {
  // Signing on to a unit brings its finished handoffs into view, and those are old news.
  if (before.me.unit !== after.me.unit) return false;
  // A silent level asks for no acknowledgement. Nor does the first, though the return to it is news.
  if (before.level.acknowledge_from && after.level.id === after.plan.levels[0]?.id) return true;
  const known = new Set(newsKeys(before));
  return newsKeys(after).some((matter) => !known.has(matter));
}
