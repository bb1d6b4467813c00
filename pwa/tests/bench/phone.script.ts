// The phone's figures. From pwa/: npx playwright test -c tests/scripts.config.ts bench
// With SURGELINE_PROFILE=1 it also leaves a CPU profile of each part in the results folder.
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { get } from "node:http";
import { buffer } from "node:stream/consumers";
import { type County, expect, type Phone, test } from "../harness";
import { queue } from "../harness/queue";
import { threeDays } from "./shifts";
import { reading, startStopwatch } from "./stopwatch";

const THROTTLE = 4;
const STARTS = 9;
const CALLS = 3;
const ON_A_CALL = ["En route", "On scene"];
const AT_HOSPITAL = ["Arrived at hospital", "Transfer of care", "Clear"];

function report(what: string, times: number[], target: number): void {
  const sorted = times.map(Math.round).sort((a, b) => a - b);
  const [median, worst] = [sorted[sorted.length >> 1], sorted.at(-1)];
  console.log(`${what}: median ${median} ms, worst ${worst} ms of ${times.length} (target ${target} ms)`);
}

async function starts(crew: Phone): Promise<number[]> {
  const times = [];
  for (let n = 0; n < STARTS; n++) {
    await crew.page.reload();
    times.push(await reading(crew.page, "usable"));
  }
  return times;
}

async function tapsOf(crew: Phone, names: string[]): Promise<number[]> {
  const times = [];
  for (const name of names) {
    const button = crew.page.getByRole("button", { name, exact: true });
    const { x = 0, y = 0 } = (await button.boundingBox()) ?? {};
    // Nobody taps again within a second, and the driver's own search for the button must not be counted.
    await crew.page.waitForTimeout(1000);
    await crew.page.touchscreen.tap(x + 20, y + 20);
    times.push(await reading(crew.page, "saved"));
  }
  return times;
}

async function calls(crew: Phone): Promise<number[]> {
  const times = [];
  for (let n = 0; n < CALLS; n++) {
    await crew.tap("Start a call");
    await crew.page.getByLabel("Call number").fill(`C${Date.now()}`);
    times.push(...(await tapsOf(crew, ON_A_CALL)));
    for (const name of ["Transport", /^Riverside General/]) await crew.tap(name);
    times.push(...(await tapsOf(crew, AT_HOSPITAL)));
  }
  return times;
}

async function measure(crew: Phone, label: string): Promise<void> {
  await startStopwatch(crew.page);
  await crew.goOffline();
  const devtools = await crew.context.newCDPSession(crew.page);
  await devtools.send("Emulation.setCPUThrottlingRate", { rate: THROTTLE });
  const profiled = async (name: string, work: typeof calls) => {
    if (!process.env.SURGELINE_PROFILE) return work(crew);
    await devtools.send("Profiler.enable").then(() => devtools.send("Profiler.start"));
    const times = await work(crew);
    const { profile } = await devtools.send("Profiler.stop");
    writeFileSync(test.info().outputPath(`${name}.cpuprofile`), JSON.stringify(profile));
    return times;
  };
  report(`${label}, offline start`, await profiled("start", starts), 1000);
  report(`${label}, tap to "saved" offline`, await profiled("offline", calls), 100);
  await crew.goOnline();
  report(`${label}, tap to "saved" online`, await profiled("online", calls), 100);
}

const crewOf = (county: County) => county.phone("Crew 1", { unit: "A801", persistent: true });

/** The bytes of a file as the server sends them to a browser. */
async function sentSize(url: string): Promise<number> {
  const [response] = await once(get(url, { headers: { "Accept-Encoding": "gzip" } }), "response");
  return (await buffer(response)).length;
}

test("the shell", async ({ county }) => {
  const { page } = await crewOf(county);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  const { loaded, cached } = await page.evaluate(async () => {
    const [name = ""] = await caches.keys();
    const paths = (urls: string[]) => [...new Set(urls.map((url) => new URL(url).pathname))];
    const fetched = paths([location.href, ...performance.getEntriesByType("resource").map(({ name }) => name)]);
    const all = paths((await (await caches.open(name)).keys()).map(({ url }) => url));
    return { loaded: fetched.filter((path) => !path.startsWith("/api/")), cached: all };
  });
  expect(cached).toEqual(expect.arrayContaining(loaded));
  const total = async (paths: string[]) =>
    (await Promise.all(paths.map((path) => sentSize(county.server.url + path)))).reduce((sum, size) => sum + size);
  console.log(`The crew's shell: ${await total(loaded)} bytes as sent, in ${loaded.length} files (target 100000)`);
  console.log(`Cached for use offline: ${await total(cached)} bytes as sent, in ${cached.length} files`);
});

test("a new phone", async ({ county }) => measure(await crewOf(county), "No kept records"));

test("a phone with 72 hours of records", async ({ county }) => {
  const crew = await crewOf(county);
  const records = threeDays("A801");
  await expect.poll(() => crew.rows("states")).toBe(1);
  await queue(crew.page, records);
  await crew.page.reload();
  await expect.poll(async () => (await county.officer.log()).length, { timeout: 120_000 }).toBeGreaterThan(990);
  await crew.synced();
  await measure(crew, `${records.length} kept records`);
});
