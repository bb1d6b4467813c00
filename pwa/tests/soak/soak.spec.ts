import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "@playwright/test";
import { BREAKS } from "./breaks";

const cwd = fileURLToPath(new URL("../..", import.meta.url));

// Each run bundles to the same place, so they take turns.
test.describe.configure({ mode: "default" });

function soak(...flags: string[]): { records_saved: number; problems: Record<string, number> } {
  const run = spawnSync("npm", ["run", "--silent", "soak", "--", "--workers", "1", ...flags], {
    cwd,
    encoding: "utf8",
  });
  expect(run.status, run.stderr).toBe(0);
  return JSON.parse(run.stdout);
}

test("every saved record reaches the server exactly once, through two seeds of faults", () => {
  const { records_saved, problems } = soak("--seeds", "2");
  expect(records_saved).toBeGreaterThan(2000);
  expect(problems).toEqual({ lost: 0, doubled: 0 });
});

for (const [name, { breach }] of Object.entries(BREAKS)) {
  test(`the simulation finds records ${breach} when the ${name} is broken`, { tag: "@thorough" }, () => {
    expect(soak("--break", name, "--seeds", "1").problems[breach]).toBeGreaterThan(0);
  });
}
