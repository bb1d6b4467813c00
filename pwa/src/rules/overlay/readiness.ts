import { plusMinutes } from "../instants";
import { addOnce, byId, patch } from "../lists";
import { committed } from "../units";
import type { Effects } from "./effect";
import { setStatus } from "./status";
import { blankUnit } from "./units";

export const readinessEffects: Effects = {
  "level.acknowledged": (state, { unit, level }, { at }) => patch(state.units, unit, { level_seen: { level, at } }),
  "unit.checked": (state, { unit }) => patch(state.units, unit, { checked_by: state.me.name }),
  "unit.confirmed": (state, { unit }, { at }) => patch(state.units, unit, { confirmed_at: at }),
  "unit.joined"(state, { unit: id, type, station, source }, stamp) {
    const unit = addOnce(state.units, { id, type, station, ...blankUnit(), status: "out_of_service" });
    if (!committed(unit.status)) setStatus(state, { unit: id, status: "available" }, stamp);
    Object.assign(unit, { joined: source, station });
  },
  "unit.paired"(state, data, stamp) {
    const free = state.units.filter(({ status }) => !committed(status));
    if (byId(free, data.unit)) setStatus(state, { unit: data.unit, status: "available" }, stamp);
    if (byId(free, data.with)) setStatus(state, { unit: data.with, status: "out_of_service", reason: "detail" }, stamp);
  },
  "station.reported"(state, { station: id, ...crews }, { at }) {
    const report = { id, suppression_crews: 0, ems_crews: 0, ...crews, at, by: state.me.name };
    state.stations = [...state.stations.filter((other) => other.id !== id), report];
  },
  "station.withdrawn"(state, { station }) {
    state.stations = state.stations.filter(({ id }) => id !== station);
  },
  "task.closed"(state, { task: id, outcome }, { id: record, at }) {
    const task = byId(state.tasks, id);
    if (!task) return;
    task.closed = { outcome, by: state.me.name, at, record };
    task.due = task.every_minutes ? plusMinutes(at, task.every_minutes) : undefined;
  },
};
