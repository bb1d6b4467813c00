import type { State } from "../../wire/state";
import type { Instant } from "../../wire/terms";
import { byId } from "../lists";
import type { Before } from "../saved";
import { SECTIONS } from "../sections";
import { same } from "./draft";

type Entity = { id: string } & Record<string, unknown>;

const listOf = (state: State, section: Before["section"]) => state[section] as unknown as Entity[];

/** What `now` changed in `was`. An absent field is null, since JSON would drop an undefined one. */
export function changesBetween(was: State, now: State): Before[] {
  return SECTIONS.flatMap((section) =>
    listOf(now, section).flatMap((entity, index): Before[] => {
      // Nearly every entity is where it was and as it was, and a tap waits for this.
      if (same(entity, listOf(was, section)[index])) return [];
      const old = byId(listOf(was, section), entity.id);
      if (!old) return [{ section, id: entity.id, fields: null }];
      const keys = Object.keys(entity).filter((key) => !same(entity[key], old[key]));
      const fields = Object.fromEntries(keys.map((key) => [key, old[key] ?? null]));
      return keys.length ? [{ section, id: entity.id, fields }] : [];
    }),
  );
}

const NULLABLE = ["holder", "transferred_at", "assignment"];

/** Takes a record's effect back out of a state that includes it. A unit that has moved on since stays as it is. */
export function revert(state: State, record: string, changes: Before[]): void {
  const movedOn = ({ section, id, fields }: Before) =>
    section === "units" && fields && "since" in fields && byId(state.units, id)?.record !== record;
  if (changes.some((change) => movedOn(change)) && changes.every((change) => change.section !== "handoffs")) return;
  for (const { section, id, fields } of changes.filter((change) => !movedOn(change))) {
    const list = listOf(state, section);
    const entity = byId(list, id);
    if (entity && !fields) list.splice(list.indexOf(entity), 1);
    for (const [key, value] of Object.entries(fields ?? {})) {
      const nullable = NULLABLE.includes(key) || (section === "patients" && key === "arrived_at");
      if (entity) entity[key] = structuredClone(value) ?? (nullable ? null : undefined);
    }
  }
}

/** Moves every time that a record set. */
export function retime(state: State, changes: Before[], from: Instant, to: Instant): void {
  for (const { section, id } of changes) {
    const entity = byId(listOf(state, section), id) ?? { id };
    for (const [key, value] of Object.entries(entity)) {
      const setByIt = /(_at|since)$/.test(key) && Date.parse(String(value)) === Date.parse(from);
      if (setByIt) (entity as Entity)[key] = to;
    }
  }
}

/** What the state itself shows of a record that was written on another phone. */
export function traceOf(state: State, record: string): { at?: Instant; changes: Before[] } {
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
