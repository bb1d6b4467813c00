import type { Route } from "@playwright/test";
import { v7 } from "uuid";
import type { SyncReply, WireRecord } from "../../src/wire/records";
import { expect, type Phone, test } from "../harness";
import { queue } from "../harness/queue";
import { dispatched, logged, sees, taps, unitOf } from "../harness/scenes";

const thorough = { tag: "@thorough" };

const carried = (route: Route): WireRecord[] => route.request().postDataJSON().records;

const wake = (phone: Phone) => phone.page.evaluate(() => dispatchEvent(new Event("online")));

const call = (incident: string, location = ""): WireRecord => ({
  id: v7(),
  kind: "incident.opened",
  at: new Date().toISOString(),
  data: { incident, location },
});

test(
  "a backlog drains through a proxy with a low limit, and the one record over it is shown",
  thorough,
  async ({ county }) => {
    const desk = await county.phone("Dispatcher", { role: "dispatcher" });
    await expect.poll(() => desk.rows("states")).toBe(1);
    const huge = call("Huge", "x".repeat(100_000));
    const calls = Array.from({ length: 250 }, (_, n) => call(`C${n}`, "x".repeat(300)));
    await queue(desk.page, [huge, ...calls]);
    await desk.page.route("**/sync", (route) =>
      (route.request().postData() ?? "").length > 16_000
        ? route.fulfill({ status: 413, contentType: "text/html", body: "<h1>Request Entity Too Large</h1>" })
        : route.continue(),
    );
    await desk.page.goto("/#/alerts");
    await desk.page.reload();
    await sees(desk, "Not sent: Call Huge opened");
    await expect(desk.page.locator(".freshness")).toHaveText("Live 1 waiting");
    expect(await logged(county, "incident.opened")).toHaveLength(250);
    await desk.page.unrouteAll();
    await desk.goOnline();
    expect(await logged(county, "incident.opened")).toHaveLength(251);
  },
);

test("no status, redirect or false receipt takes a record from the phone", thorough, async ({ county }) => {
  const crew = await dispatched(county);
  const reply = (receipts: unknown[]) => ({ receipts, cursor: "", server_time: new Date().toISOString() });
  const answers: ((id?: string) => Parameters<Route["fulfill"]>[0])[] = [
    ...[400, 401, 403, 404, 408, 413, 429, 500, 502, 503, 504, 511].map((status) => () => ({ status, body: "No" })),
    () => ({ status: 204 }),
    () => ({ status: 302, headers: { Location: "/healthz" } }),
    (id) => ({ body: JSON.stringify(reply([{ id, result: "stored", seq: 9 }])).slice(0, -9) }),
    () => ({ json: reply([]) }),
    () => ({ json: reply([{ id: v7(), result: "stored", seq: 9 }]) }),
    (id) => ({
      json: reply([
        { id, result: "fine", seq: 9 },
        { id, result: "stored" },
      ]),
    }),
  ];
  let answer = answers[0];
  let offers = 0;
  await crew.page.route("**/sync", async (route) => {
    const [record] = carried(route);
    if (!record) return route.continue();
    offers++;
    await route.fulfill(answer?.(record.id));
  });
  await crew.tap("En route");
  for (answer of answers) {
    // A second offer shows that the first one's answer left the record in the outbox.
    const enough = offers + 2;
    await expect.poll(() => wake(crew).then(() => offers), { intervals: [50] }).toBeGreaterThanOrEqual(enough);
  }
  await sees(crew, "1 waiting");
  await crew.page.unrouteAll();
  await crew.goOnline();
  expect(await logged(county, "unit.status")).toHaveLength(1);
});

test("a reply that answers only some records leaves the rest to be sent", thorough, async ({ county }) => {
  const crew = await dispatched(county);
  await crew.goOffline();
  await taps(crew, "En route", "On scene");
  await sees(crew, "2 waiting");
  await crew.page.route("**/sync", async (route) => {
    const postData = { ...route.request().postDataJSON(), records: carried(route).slice(0, 1) };
    const json: SyncReply = await (await route.fetch({ postData })).json();
    await route.fulfill({ json });
  });
  await crew.goOnline();
  expect(await logged(county, "unit.status")).toHaveLength(2);
  await crew.page.unrouteAll({ behavior: "ignoreErrors" });
});

test("a phone killed with a request in the air sends it again, and it is stored once", thorough, async ({ county }) => {
  const crew = await dispatched(county, { persistent: true });
  await crew.installed();
  await crew.page.route("**/sync", (route) => (carried(route).length ? route.fetch() : route.continue()));
  await crew.tap("En route");
  await expect.poll(() => logged(county, "unit.status")).toHaveLength(1);
  await crew.tap("On scene");
  await sees(crew, "2 waiting");
  await crew.killAndReopen();
  await crew.synced();
  expect(await logged(county, "unit.status")).toHaveLength(2);
});

test(
  "a request that hangs is given up, and what was saved meanwhile follows with nobody's help",
  thorough,
  async ({ county }) => {
    const crew = await dispatched(county);
    await crew.page.clock.install();
    await crew.page.reload();
    await crew.synced();
    let hung = false;
    await crew.page.route("**/sync", (route) => {
      if (hung || carried(route).length === 0) return route.continue();
      hung = true;
      return undefined;
    });
    await taps(crew, "En route", "On scene");
    await sees(crew, "2 waiting");
    expect([hung, await logged(county, "unit.status")]).toEqual([true, []]);
    await crew.page.clock.runFor(32_000);
    await expect.poll(() => logged(county, "unit.status")).toHaveLength(2);
    expect((await unitOf(county, "A801"))?.status).toBe("on_scene");
  },
);

test("airplane mode shows as offline at once", thorough, async ({ county }) => {
  const crew = await county.phone("Crew 1");
  await crew.context.setOffline(true);
  await expect(crew.page.locator(".freshness")).toContainText("Offline", { timeout: 15_000 });
  await crew.context.setOffline(false);
  await crew.synced();
});
