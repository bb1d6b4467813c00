import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { gunzipSync, gzipSync } from "node:zlib";
import type { WireRecord } from "../../src/wire/records";

/** A phone as one version of the app left it, and the server that it belonged to. */
export interface Fixture {
  made_at: number;
  /** From `dump`. */
  phone: string;
  /** In base64: a backup from before anyone signed in, so that only the phone has the records, and its keys. */
  backup: string;
  keys: string;
  /** Every record that the app saved, as it offered it to the server. */
  records: { author: string; record: WireRecord }[];
}

const FOLDER = fileURLToPath(new URL("testdata/", import.meta.url));

export const fixtureNames = (): string[] => readdirSync(FOLDER);

export const readFixture = (name: string): Fixture => JSON.parse(gunzipSync(readFileSync(FOLDER + name)).toString());

/** A kept fixture is never replaced: each format gets the next number. */
export function addFixture(fixture: Fixture): void {
  writeFileSync(`${FOLDER}${fixtureNames().length + 1}.json.gz`, gzipSync(JSON.stringify(fixture)), { flag: "wx" });
}
