import type { State } from "../../wire/state";
import type { Instant } from "../../wire/terms";
import { plusMinutes } from "../instants";
import { byId, patch } from "../lists";
import type { Effects } from "./effect";

function setLevel(state: State, id: string, at: Instant): void {
  const level = byId(state.plan.levels, id);
  state.level.review_due = undefined;
  if (!level || id === state.level.id) return;
  const explanation = `You chose ${level.name}. It takes effect for everyone once the server has it.`;
  Object.assign(state.level, { id, name: level.name, since: at, next: undefined, explanation });
}

export const commandEffects: Effects = {
  "hospital.diverted"(state, { hospital, on }, { at }) {
    patch(state.hospitals, hospital, {
      diversion_until: on ? plusMinutes(at, state.plan.diversion_minutes) : undefined,
    });
  },
  "hospital.visited"(state, data, { at }) {
    const { id, name } = state.me;
    for (const hospital of state.hospitals) hospital.present = hospital.present.filter((each) => each.id !== id);
    if (data.present) byId(state.hospitals, data.hospital)?.present.push({ id, name, since: at });
  },
  "hospital.contacted"(state, data, { id, at }) {
    patch(state.hospitals, data.hospital, { last_contact: { by: state.me.name, at, record: id } });
  },
  "alert.declared"(state, { on }, { at }) {
    state.alert = on && state.plan.alert ? { until: plusMinutes(at, state.plan.alert.minutes), by: state.me.name } : {};
  },
  "level.set"(state, { level, reason, until }, { at }) {
    setLevel(state, level, at);
    state.level.hold = { by: state.me.name, reason, until: until ?? plusMinutes(at, 60), target: state.level.target };
  },
  "level.reviewed"(state, data, { at }) {
    if (data.level !== state.level.id) state.level.hold = undefined;
    setLevel(state, data.level, at);
  },
  "level.confirmed"(state, data, { at }) {
    setLevel(state, data.level, at);
    state.level.proposed = undefined;
  },
  "record.resolved"(state, { record, outcome }, { at }) {
    patch(state.inbox, record, { resolution: { outcome, by: state.me.name, at } });
  },
};
