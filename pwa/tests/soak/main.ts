import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { messageOf } from "../../src/sync/http";
import { prepareAgency } from "./agency";
import { BREAKS, mutate } from "./breaks";
import { buildApp, buildServer } from "./build";
import type { Outcome } from "./faults";
import { readOptions, USAGE } from "./options";
import type { Setting } from "./seed";
import { describe, summarise } from "./summary";

// Nearly all that a seed allocates is short-lived, so a large nursery saves most of the collecting.
const resourceLimits = { maxYoungGenerationSizeMb: 192 };

/** Takes seeds from the shared list until none is left. */
async function work(seeds: number[], setting: Setting, done: (outcome: Outcome) => void): Promise<void> {
  const worker = new Worker(new URL("worker.js", import.meta.url), { workerData: setting, resourceLimits });
  for (let seed = seeds.shift(); seed !== undefined; seed = seeds.shift()) {
    worker.postMessage(seed);
    done((await once(worker, "message"))[0]);
  }
  await worker.terminate();
}

/** Seconds so far. Linux counts CPU in hundredths: this process's user and system time, then its ended children's. */
function spent() {
  const ticks = readFileSync("/proc/self/stat", "utf8").split(") ")[1]?.split(" ").slice(11, 15).map(Number) ?? [];
  const [user = 0, system = 0, childUser = 0, childSystem = 0] = ticks;
  return { elapsed: process.uptime(), phones_cpu: (user + system) / 100, server_cpu: (childUser + childSystem) / 100 };
}

function since(began: ReturnType<typeof spent>) {
  const taken = Object.entries(spent()).map(([name, now]) => [name, now - began[name as keyof typeof began]] as const);
  return Object.fromEntries(taken.map(([name, seconds]) => [name, Number(seconds.toFixed(1))]));
}

async function soak(folder: string): Promise<boolean> {
  const { from, seeds, workers, keep, broken, help } = readOptions();
  if (help) return process.stdout.write(`${USAGE}\n`);
  const bug = broken ? BREAKS[broken] : undefined;
  const mutant = bug && mutate(bug);
  process.env.SURGELINE_BINARY = buildServer(folder, mutant);
  // The servers are many and short-lived, so memory is cheaper than collecting it.
  process.env.GOGC ??= "800";
  const setting = { source: await buildApp(mutant), agency: await prepareAgency(folder), keep };
  const began = spent();
  const list = Array.from({ length: seeds }, (_, i) => from + i);
  const outcomes = [] as Outcome[];
  const done = (outcome: Outcome) => {
    outcomes.push(outcome);
    if (bug && !keep && outcome.kept) rmSync(outcome.kept, { recursive: true });
    console.error(bug && !keep ? describe({ ...outcome, kept: undefined }, broken) : describe(outcome, broken));
  };
  await Promise.all(Array.from({ length: Math.min(workers, seeds) }, () => work(list, setting, done)));
  const summary = summarise(outcomes, bug?.breach);
  console.log(JSON.stringify({ ...summary, from, broken, seconds: since(began) }, null, 2));
  if (bug) console.error(`The broken ${broken} was ${summary.passed ? "caught by" : "NOT caught by"} every seed.`);
  else if (!summary.passed && !summary.failed_seeds.length) console.error("Some kinds of fault never happened.");
  return summary.passed;
}

const folder = mkdtempSync(join(tmpdir(), "surgeline-soak-"));
try {
  process.exitCode = (await soak(folder)) ? 0 : 1;
} catch (error) {
  console.error(messageOf(error));
  process.exitCode = 2;
} finally {
  rmSync(folder, { recursive: true });
}
