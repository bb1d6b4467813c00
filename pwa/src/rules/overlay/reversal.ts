import type { State } from "../../wire/state";
import type { Instant } from "../../wire/terms";
import { byId } from "../lists";
import type { Before } from "../saved";
import { SECTIONS } from "../sections";
import { leaveCall } from "./coverage";
import { same } from "./draft";

type Entity = { id: string } & Record<string, unknown>;

const listOf = (state: State, section: Before["section"]) => state[section] as unknown as Entity[];

function changesTo(section: Before["section"], was: Entity[], now: Entity[]): Before[] {
  // Nearly every entity is where it was and as it was, and a tap waits for this.
  const changed = now.flatMap((entity, index): Before[] => {
    if (same(entity, was[index])) return [];
    const old = byId(was, entity.id);
    if (!old) return [{ section, id: entity.id, fields: null }];
    const keys = Object.keys(entity).filter((key) => !same(entity[key], old[key]));
    const fields = Object.fromEntries(keys.map((key) => [key, old[key] ?? null]));
    return keys.length ? [{ section, id: entity.id, fields }] : [];
  });
  const removed = now.length < was.length ? was.filter(({ id }) => !byId(now, id)) : [];
  return [...changed, ...removed.map((fields) => ({ section, id: fields.id, fields }))];
}

/** What `now` changed in `was`. An absent field is null, since JSON would drop an undefined one. */
export const changesBetween = (was: State, now: State): Before[] =>
  SECTIONS.flatMap((section) => changesTo(section, listOf(was, section), listOf(now, section)));

const NULLABLE = ["holder", "transferred_at", "assignment"];

/** A crew's status may have named a call that came into view only afterwards, and so is not among its changes. */
function leaveUnseenCall(state: State, record: string, changes: Before[]): void {
  const unit = state.units.find((each) => each.record === record);
  const call = byId(state.incidents, unit?.incident);
  const joined = changes.some(({ section, fields }) => section === "units" && fields && "incident" in fields);
  const assigned = unit?.assignments.some(({ incident, extra }) => incident === call?.id && !extra);
  if (unit && call && joined && !assigned && !byId(changes, call.id)) leaveCall(call, unit);
}

/** Takes a record's effect back out of a state that includes it. A unit that has moved on since stays as it is. */
export function revert(state: State, record: string, changes: Before[]): void {
  const movedOn = ({ section, id, fields }: Before) =>
    section === "units" && fields && "since" in fields && byId(state.units, id)?.record !== record;
  if (changes.some((change) => movedOn(change)) && changes.every((change) => change.section !== "handoffs")) return;
  leaveUnseenCall(state, record, changes);
  for (const { section, id, fields } of changes.filter((change) => !movedOn(change))) {
    const list = listOf(state, section);
    const entity = byId(list, id);
    if (!entity && fields?.id) list.push(structuredClone(fields) as Entity);
    if (entity && !fields) list.splice(list.indexOf(entity), 1);
    for (const [key, value] of Object.entries(fields ?? {})) {
      const nullable = NULLABLE.includes(key) || (section === "patients" && key === "arrived_at");
      if (entity) entity[key] = structuredClone(value) ?? (nullable ? null : undefined);
    }
  }
}

function replaceTime(value: unknown, from: Instant, to: Instant): void {
  for (const [key, part] of Object.entries(value ?? {})) {
    const matches = /(^at|_at|since)$/.test(key) && Date.parse(String(part)) === Date.parse(from);
    if (matches) (value as Entity)[key] = to;
    else if (typeof part === "object") replaceTime(part, from, to);
  }
}

/** Moves every time that a record set. */
export function retime(state: State, changes: Before[], from: Instant, to: Instant): void {
  for (const { section, id } of changes) replaceTime(byId(listOf(state, section), id), from, to);
}

/** A record's changes and time as far as the state shows them, for one that was written on another phone. */
export function changesShown(state: State, record: string): { at?: Instant; changes: Before[] } {
  const unit = state.units.find((each) => each.record === record);
  if (unit) {
    const patients = unit.patients.map((id): Before => ({ section: "patients", id, fields: {} }));
    return { at: unit.since, changes: [{ section: "units", id: unit.id, fields: {} }, ...patients] };
  }
  const patient = state.patients.find((each) => Object.values(each.records).includes(record));
  if (!patient) return { changes: [] };
  const trace = (fields: Before["fields"], at?: Instant | null) => {
    return { at: at ?? undefined, changes: [{ section: "patients" as const, id: patient.id, fields }] };
  };
  if (patient.records.added === record) return trace(null, patient.added_at);
  if (patient.records.form === record) return trace({ form_rev: null });
  return trace({ transferred_at: null, holder: patient.chain.at(-1)?.unit ?? patient.unit }, patient.transferred_at);
}
