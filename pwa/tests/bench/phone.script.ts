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
/** Once after a tap and once before the next, since nobody taps again within a second. */
const PAUSE_MS = 500;
const ON_A_CALL = ["En route", "On scene"];
const AT_HOSPITAL = ["Arrived at hospital", "Transfer of care", "Clear"];

function report(what: string, times: number[], target: number): void {
  const sorted = times.map(Math.round).sort((a, b) => a - b);
  const median = sorted[sorted.length >> 1];
  const worst = sorted.at(-1);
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

/**
 * The driver's locators are not used here: they leave listeners on every touch and mouse event of the page, and a mouse
 * hovering over it. Neither is on a phone, and a tap would wait for both.
 */
async function find({ page }: Phone, name: string, press = false): Promise<{ x: number; y: number }> {
  await page.waitForTimeout(PAUSE_MS);
  return page.evaluate(
    ([name, press]) => {
      const button = [...document.querySelectorAll("button")].find(({ textContent }) => textContent.startsWith(name));
      if (!button) throw new Error(`No button says "${name}".`);
      const { x, y } = button.getBoundingClientRect();
      if (press) button.click();
      return { x: x + 20, y: y + 20 };
    },
    [name, press] as const,
  );
}

async function timedTap(crew: Phone, name: string): Promise<number> {
  const { x, y } = await find(crew, name);
  await crew.page.touchscreen.tap(x, y);
  // Asking at once would run the driver's own script in the page while the stopwatch runs.
  await crew.page.waitForTimeout(PAUSE_MS);
  return reading(crew.page, "saved");
}

async function calls(crew: Phone): Promise<number[]> {
  const times = [];
  for (let n = 0; n < CALLS; n++) {
    await find(crew, "Start a call", true);
    await find(crew, "En route");
    await crew.page.evaluate(() => document.querySelector("input")?.focus());
    await crew.page.keyboard.insertText(`C${Date.now()}`);
    for (const name of ON_A_CALL) times.push(await timedTap(crew, name));
    for (const name of ["Transport", "Riverside General"]) await find(crew, name, true);
    for (const name of AT_HOSPITAL) times.push(await timedTap(crew, name));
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
  // Going online used a locator.
  await crew.page.reload();
  await reading(crew.page, "usable");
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
