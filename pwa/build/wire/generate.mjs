// Writes src/wire from the API's description. With --check it writes nothing, and fails if src/wire is stale.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import openapiTS, { astToString } from "openapi-typescript";
import { bodies, mapValues, readDescription, simplify } from "./description.mjs";
import { MODULES } from "./names.mjs";

const FOLDER = new URL("../../src/wire/", import.meta.url);
const HEADER = "// Generated from server/openapi by `npm run wire`. Do not edit.\n\n";

const description = readDescription();
const described = description.components.schemas;

/** The kinds of record that a client may send. */
const kinds = Object.keys(described)
  .filter((name) => ["fact", "request"].includes(described[name]["x-record"]))
  .sort();

/** The server makes these two schemas from the kinds. The app reads them only as records of any kind. */
function anyRecordSchemas() {
  const withData = (type) => ({ required: ["data"], properties: { data: { type, additionalProperties: true } } });
  return {
    Record: { allOf: [{ $ref: "Envelope" }, withData("object")] },
    ClearData: { allOf: [withData(["object", "null"])] },
  };
}

/** A kind's data without the fields that only the server writes. */
function asSent(schema) {
  const fields = Object.entries(schema.properties ?? {}).filter(([, field]) => !field.readOnly);
  const { allOf, ...rest } = schema;
  return { ...rest, properties: Object.fromEntries(fields) };
}

async function schemasModule() {
  const sent = Object.fromEntries(kinds.map((kind) => [kind, asSent(described[kind])]));
  const all = { ...described, ...sent, ...anyRecordSchemas(), ...bodies(description.paths) };
  const schemas = mapValues(all, (schema) => simplify(schema, all));
  const document = JSON.parse(JSON.stringify({ openapi: "3.1.0", info: description.info, components: { schemas } }));
  return `${astToString(await openapiTS(document, { silent: true }))}\nexport type Schemas = components["schemas"];\n`;
}

function stepInto(type, step) {
  if (step === "*") return `${type}[number]`;
  if (step === "!") return `Required<${type}>`;
  return `NonNullable<${type}["${step}"]>`;
}

/** The type at a place, as names.mjs writes one. */
function typeAt(place) {
  const [schema, ...steps] = place.split("/");
  return steps.reduce(stepInto, `Schemas["${schema}"]`);
}

function namesModule(names) {
  const lines = Object.entries(names).map(([name, place]) => `export type ${name} = ${typeAt(place)};\n`);
  return `import type { Schemas } from "./schemas";\n\n${lines.join("")}`;
}

const union = (names) => names.map((name) => `\n  | "${name}"`).join("");

const KIND_TYPES = `
/** The kinds that are never refused, and that can be corrected. */
export type FactKind =${union(kinds.filter((kind) => described[kind]["x-record"] === "fact"))};

/** The kinds that the server may refuse. */
export type RequestKind =${union(kinds.filter((kind) => described[kind]["x-record"] === "request"))};

export type Kind = FactKind | RequestKind;

/** The \`data\` of each kind. */
export type RecordData = Pick<Schemas, Kind>;

export type WireRecord = { [K in Kind]: Omit<Schemas["Envelope"], "kind"> & { kind: K; data: RecordData[K] } }[Kind];
`;

const ENTITIES_TYPE = `
/** The sections of the state that hold entities by \`id\`. */
export type Entities = Pick<State, keyof NonNullable<Change["removed"]>>;
`;

function rolesModule() {
  const rows = kinds.map((kind) => `  "${kind}": ${JSON.stringify(described[kind]["x-roles"])},\n`);
  return `import type { Kind } from "./records";
import type { Role } from "./terms";

/** The roles that may write each kind. */
export const WRITERS: Record<Kind, Role[]> = {
${rows.join("")}};
`;
}

const modules = { ...mapValues(MODULES, namesModule), schemas: await schemasModule(), roles: rolesModule() };
modules.records += KIND_TYPES;
modules.state += ENTITIES_TYPE;
const files = new Map(Object.entries(modules).map(([name, text]) => [`${name}.ts`, HEADER + text]));

function check() {
  const present = new Map(readdirSync(FOLDER).map((name) => [name, readFileSync(new URL(name, FOLDER), "utf8")]));
  const names = new Set([...files.keys(), ...present.keys()]);
  const stale = [...names].filter((name) => files.get(name) !== present.get(name));
  if (stale.length === 0) return;
  console.error(`src/wire does not match server/openapi (${stale.join(", ")}). Run "npm run wire" in pwa.`);
  process.exitCode = 1;
}

function write() {
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER);
  for (const [name, text] of files) writeFileSync(new URL(name, FOLDER), text);
}

if (process.argv.includes("--check")) check();
else write();
