import { SECTIONS } from "../../src/rules/sections";
import type { State } from "../../src/wire/state";
import type { Case } from "./cases";
import { type Difference, onlyServerKnows } from "./exceptions";
import { type Phone, viewAfter } from "./phone";

type Fields = Record<string, unknown>;

const INSTANT = /^\d{4}-\d\d-\d\dT/;

/** Lists that the screens sort for themselves, or that have no order. */
const UNORDERED = ["units.crew", "units.patients", "incidents.units", "hospitals.present"];

/** A value with one spelling: Go leaves out what is false, zero or null, and writes instants in its own way. */
function canonical(value: unknown): unknown {
  if (typeof value === "string" && INSTANT.test(value)) return new Date(value).toISOString();
  if (Array.isArray(value)) return value.map(canonical);
  if (!value || typeof value !== "object") return value || undefined;
  const fields = Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1));
  return Object.fromEntries(fields.map(([name, part]) => [name, canonical(part)]));
}

function textOf(field: string, value: unknown): string {
  // The revision's spelling is the server's own. Screens ask only whether there is one, and whether it has changed.
  if (field === "patients.form_rev") return value ? "a revision" : "nothing";
  if (!UNORDERED.includes(field)) return JSON.stringify(canonical(value)) ?? "nothing";
  return `[${(value as unknown[]).map((each) => JSON.stringify(canonical(each))).sort()}]`;
}

/** Every part of a state, by "section/id". */
function partsOf(state: State): Map<string, Fields> {
  const { me, level, alert } = state;
  const entities = SECTIONS.flatMap((section) => state[section].map((each) => [`${section}/${each.id}`, each]));
  return new Map([...Object.entries({ me, level, alert }), ...entities] as [string, Fields][]);
}

/** Where what a phone shows differs from what the server will show once it has the same records. */
export function viewDifferences(played: Case, phone: Phone): string[] {
  const server = viewAfter(played, phone.made);
  const between = played.views.slice(phone.synced, phone.made + 1);
  const records = played.steps.slice(phone.synced, phone.made).map(({ record }) => record);
  const synced = played.steps.slice(0, phone.synced).map(({ record }) => record);
  const onPhone = partsOf(phone.shown);
  const onServer = partsOf(server.state);
  return [...new Set([...onPhone.keys(), ...onServer.keys()])].flatMap((key) => {
    const [section, id = ""] = key.split("/");
    const [ours, theirs] = [onPhone.get(key), onServer.get(key)];
    if (ours === theirs) return [];
    const fields = ours && theirs ? Object.keys({ ...ours, ...theirs }) : ["id"];
    return fields.flatMap((name) => {
      const field = `${section}.${name}`;
      if (ours?.[name] === theirs?.[name]) return [];
      const [shown, wanted] = [textOf(field, ours?.[name]), textOf(field, theirs?.[name])];
      const difference: Difference = { field, key, id, ours, theirs, phone: phone.shown, between, records, synced };
      if (shown === wanted || onlyServerKnows(difference)) return [];
      return `${key}.${name}: the phone has ${shown}, the server ${wanted}`;
    });
  });
}
