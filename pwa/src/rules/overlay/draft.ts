import type { State } from "../../wire/state";

// Copies and compares plain data. Each tap waits for this, and structuredClone and JSON.stringify are much slower.

type Fields = Record<string, unknown>;

const composite = (value: unknown): value is Fields => typeof value === "object" && value !== null;

function copy(value: unknown): unknown {
  if (!composite(value)) return value;
  if (Array.isArray(value)) return value.map(copy);
  const fields = { ...value };
  for (const key in fields) if (composite(fields[key])) fields[key] = copy(fields[key]);
  return fields;
}

/** A state for effects to change. None changes the plan or the roster, so those are shared. */
export const draftOf = ({ plan, roster, ...rest }: State): State => ({ ...(copy(rest) as typeof rest), plan, roster });

/** Whether two values are alike throughout. An undefined field is the same as an absent one. */
export function same(a: unknown, b: unknown): boolean {
  if (!composite(a) || !composite(b)) return a === b;
  for (const key in a) if (a[key] !== b[key] && !same(a[key], b[key])) return false;
  for (const key in b) if (a[key] === undefined && b[key] !== undefined) return false;
  return true;
}
