// Writes the types of the API's description, for the type checker to hold the app's wire types to.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { load } from "js-yaml";
import openapiTS, { astToString } from "openapi-typescript";

const here = (path) => new URL(path, import.meta.url);

const read = (folder, ending) =>
  readdirSync(here(folder), { recursive: true })
    .filter((name) => name.endsWith(ending))
    .map((name) => readFileSync(here(folder + name), "utf8"));

function merge(into, part) {
  for (const [key, value] of Object.entries(part)) into[key] = key in into ? merge(into[key], value) : value;
  return into;
}

/** Expands the short references, as server/openapi does. An open object is closed, or it would have every field. */
function expand(key, value) {
  if (key === "$ref" && !value.startsWith("#")) return `#/components/schemas/${value}`;
  return key === "additionalProperties" && value === true && this.properties ? undefined : value;
}

// The server makes these two from the kinds, which records.ts compares one by one.
const anyData = (type) => ({
  type: "object",
  required: ["data"],
  properties: { data: { type, additionalProperties: true } },
});
const made = { Record: { allOf: [{ $ref: "Envelope" }, anyData("object")] }, ClearData: anyData(["object", "null"]) };

/** The wire types that neither a check nor another wire type names, and that would so go unchecked. */
function unchecked() {
  const code = (texts) => texts.join("\n").replace(/\/\*[\s\S]*?\*\/|^import [^;]*;/gm, "");
  const [wire, checks] = [code(read("../../src/wire/", ".ts")), code(read("./", ".ts"))];
  const names = [...wire.matchAll(/^export (?:interface|type) (\w+)/gm)].map(([, name]) => name);
  return names.filter((name) => `${wire} ${checks}`.match(new RegExp(`(?<!")\\b${name}\\b`, "g")).length === 1);
}

if (unchecked().length > 0) {
  console.error(`Compare these with the API's description, in tests/wire: ${unchecked().join(", ")}.`);
  process.exit(1);
}
const parts = read("../../../server/openapi/", ".yaml").map((text) => load(text));
const description = JSON.parse(JSON.stringify(parts.reduce(merge, { components: { schemas: made } }), expand));
mkdirSync(here("../../node_modules/.cache/"), { recursive: true });
writeFileSync(
  here("../../node_modules/.cache/described.d.ts"),
  astToString(await openapiTS(description, { defaultNonNullable: false, silent: true })),
);
