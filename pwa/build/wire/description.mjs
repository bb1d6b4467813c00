// Reads the API's description, and simplifies its schemas to what a TypeScript type can say.
import { readdirSync, readFileSync } from "node:fs";
import { load } from "js-yaml";

const FOLDER = new URL("../../../server/openapi/", import.meta.url);

function merge(into, part) {
  for (const [key, value] of Object.entries(part)) into[key] = key in into ? merge(into[key], value) : value;
  return into;
}

/** The YAML files as one document. Each goes by way of JSON, which copies whatever a YAML alias shares. */
export function readDescription() {
  const names = readdirSync(FOLDER, { recursive: true }).filter((name) => name.endsWith(".yaml"));
  const parts = names.sort().map((name) => load(readFileSync(new URL(name, FOLDER), "utf8")));
  return parts.map((part) => JSON.parse(JSON.stringify(part))).reduce(merge, {});
}

export const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));

/** Joins the parts of an `allOf` into one object, so that one part can require a field of another. */
function flatten(schema, schemas) {
  if (schema.$ref) return flatten(schemas[schema.$ref], schemas);
  const parts = [...(schema.allOf ?? []).map((part) => flatten(part, schemas)), schema];
  return {
    type: "object",
    description: schema.description,
    properties: Object.assign({}, ...parts.map((part) => part.properties)),
    required: parts.flatMap((part) => part.required ?? []),
  };
}

/** Expands short references as server/openapi does, flattens each `allOf`, and drops examples and defaults. */
export function simplify(schema, schemas) {
  if (schema.$ref) return { $ref: `#/components/schemas/${schema.$ref}`, description: schema.description };
  const inner = (each) => simplify(each, schemas);
  const { examples, default: _, format, ...simple } = schema.allOf ? flatten(schema, schemas) : schema;
  if (simple.properties) simple.properties = mapValues(simple.properties, inner);
  if (simple.items) simple.items = inner(simple.items);
  if (simple.anyOf) simple.anyOf = simple.anyOf.map(inner);
  if (simple.oneOf) simple.oneOf = simple.oneOf.map(inner);
  if (typeof simple.additionalProperties === "object") simple.additionalProperties = inner(simple.additionalProperties);
  // An open object would let a misspelt field through.
  if (simple.additionalProperties === true && simple.properties) delete simple.additionalProperties;
  return simple;
}

/** The JSON that each operation takes and gives, as schemas named "getDesk.reply" and "setMapTiles.request". */
export function bodies(paths) {
  const json = (body) => body?.content?.["application/json"]?.schema;
  const operations = Object.values(paths).flatMap(Object.values);
  const entries = operations.flatMap(({ operationId, requestBody, responses }) => [
    [`${operationId}.request`, json(requestBody)],
    [`${operationId}.reply`, json(responses?.[200])],
  ]);
  return Object.fromEntries(entries.filter(([, schema]) => schema));
}
