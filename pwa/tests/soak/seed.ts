import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { Actor } from "../harness/actor";
import type { Agency } from "./agency";
import type { Outcome } from "./faults";
import { checkLedger } from "./ledger";
import { Phone } from "./phone";
import { planShift, SHIFT_MS } from "./shift";
import { storeInSteps } from "./storage";
import { planTroubles } from "./troubles";
import { checkRebuild, checkViews } from "./views";
import { World } from "./world";

const KILLED_SAVING = 0.01;
// Virtual. A county is done when it has been quiet for longer than a heartbeat, which may yet set a phone posting.
const QUIET_MS = 16_000;
const DRAIN_MS = 300_000;
// Real, and generous, so that a busy machine slows a seed and never fails it.
const HUNG_MS = 300_000;

export interface Setting {
  agency: Agency;
  /** The bundled app. */
  source: string;
  /** Leave the data folder and the trace even when the seed passes. */
  keep: boolean;
}

export async function runSeed(seed: number, { agency, source, keep }: Setting): Promise<Outcome> {
  const folder = mkdtempSync(join(tmpdir(), `surgeline-seed-${seed}-`));
  const world = new World(seed, folder, agency, source);
  const phones = Object.entries(agency.credentials).map(([user, credentials]) => new Phone(world, user, credentials));
  const { journal, host, report } = world;
  const watchdog = new AbortController();
  const hung = pause(HUNG_MS, undefined, watchdog).then(() => Promise.reject(new Error("The seed hung.")));
  process.on("unhandledRejection", report);
  await Promise.race([play(world, phones), hung]).catch((error) => journal.problem("crash", String(error.stack)));
  watchdog.abort();
  for (const phone of phones) phone.kill();
  await host.stop();
  await world.scheduler.run(0);
  process.off("unhandledRejection", report);
  writeFileSync(join(folder, "trace.txt"), journal.close());
  writeFileSync(join(folder, "problems.json"), JSON.stringify(journal.outcome.problems, null, 2));
  journal.outcome.saved = phones.reduce((sum, phone) => sum + phone.saved.length, 0);
  if (keep || journal.outcome.problems.length) return { ...journal.outcome, kept: folder };
  rmSync(folder, { recursive: true });
  return journal.outcome;
}

async function play(world: World, phones: Phone[]): Promise<void> {
  const { scheduler, host, network, journal, agency } = world;
  storeInSteps(scheduler);
  planTaps(world, phones);
  planTroubles(world, phones);
  await host.start();
  for (const phone of phones) phone.install();
  await scheduler.run(SHIFT_MS);
  network.roughness = 0;
  await drain(world, phones);
  const inspector = new Actor(host.url, agency.inspector);
  await checkLedger(inspector, phones, journal);
  const state = await inspector.state();
  await checkViews(world, phones, state);
  await checkRebuild(world, state);
}

function planTaps({ scheduler, chance: seeded }: World, phones: Phone[]): void {
  const chance = seeded.fork("shift");
  for (const tap of planShift(chance)) {
    const killedAfterSteps = tap.at > 0 && chance.happens(KILLED_SAVING) ? chance.below(20) : undefined;
    scheduler.after(tap.at, () => phones.find((phone) => phone.user === tap.user)?.tap(tap, killedAfterSteps));
  }
}

/** Nobody touches a phone now, unless it asks them to sign in. */
async function drain({ scheduler, network, journal }: World, phones: Phone[]): Promise<void> {
  const deadline = scheduler.now + DRAIN_MS;
  for (let quiet = 0; quiet < QUIET_MS && scheduler.now < deadline; ) {
    await scheduler.run(1000);
    for (const phone of phones) phone.signInIfAsked();
    quiet = network.idle && phones.every((phone) => phone.settled) ? quiet + 1000 : 0;
  }
  for (const { user, app } of phones.filter((phone) => !phone.settled)) {
    const waiting = app?.savedRecords.value.filter((kept) => kept.waiting).length;
    journal.problem("stuck", `${user} has ${waiting} records waiting; its socket is up: ${app?.connected.value}`);
  }
}
