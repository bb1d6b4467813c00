import { readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import type { Breach } from "./faults";

interface Break {
  /** From the pwa folder. */
  folder: string;
  sound: string;
  broken: string;
  /** What the simulation must then report. */
  breach: Breach;
}

/** Bugs that are put in at build time, to show that the simulation can fail. The product has no switch for them. */
export const BREAKS: Record<string, Break> = {
  // The server no longer looks at the records that it already has under an id.
  dedup: {
    folder: "../sync",
    sound: "t.seen.find(r.ID, author.ID,",
    broken: 't.seen.find("", author.ID,',
    breach: "doubled",
  },
  // The phone no longer hears a restored server ask for its records.
  resend: { folder: "src/sync", sound: "resend: resend === true", broken: "resend: false", breach: "lost" },
};

export interface Mutant {
  path: string;
  contents: string;
}

export function mutate({ folder, sound, broken }: Break): Mutant {
  const files = readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isFile());
  const paths = files.map((file) => resolve(join(folder, file.name)));
  const [path, ...others] = paths.filter((each) => readFileSync(each, "utf8").includes(sound));
  if (!path || others.length) throw new Error(`"${sound}" must be in one file of ${folder}: update breaks.ts.`);
  return { path, contents: readFileSync(path, "utf8").replace(sound, broken) };
}
