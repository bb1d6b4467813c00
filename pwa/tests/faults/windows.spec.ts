import type { RecordReply } from "../../src/wire/replies";
import { expect, test } from "../harness";
import { dispatched, logged, sees, taps, transport } from "../harness/scenes";

test("one draft changed in two windows keeps both versions, and each is sent once as it was saved", async ({
  county,
}) => {
  const one = await county.phone("Crew 1", { unit: "A801" });
  await transport(county, one, "A801");
  await taps(one, "Short form", "Fall");
  await sees(one, "Draft kept");
  const two = await one.secondWindow();
  for (const [window, name] of [
    [two, "Second"],
    [one, "First"],
  ] as const) {
    await window.page.getByLabel("Last name").fill(name);
    await sees(window, "Draft kept");
  }

  // The first version reaches the server, and no reply comes back.
  await one.context.route("**/sync", (route) => route.fetch().then(() => route.abort()));
  await one.tap("Save short form");
  await sees(one, "Print form");
  await expect(async () => {
    await two.page.reload();
    await expect(two.page.getByLabel("Last name")).toHaveValue("Second", { timeout: 2000 });
  }).toPass();
  await two.tap("Save short form");
  await sees(one, "2 waiting");

  await one.context.unrouteAll({ behavior: "ignoreErrors" });
  await Promise.all([one.goOnline(), two.goOnline()]);
  const forms = (await logged(county, "shortform.completed")).map(({ id }) =>
    county.officer.call<RecordReply>(`/records/${id}`),
  );
  expect(await Promise.all(forms)).toMatchObject(
    ["First", "Second"].map((last_name) => ({
      result: "stored",
      data: { form: { chief_complaint: "Fall", last_name } },
    })),
  );
});

test("ids rise from tap to tap, though another window's clock is ahead", { tag: "@thorough" }, async ({ county }) => {
  const one = await dispatched(county);
  await one.goOffline();
  const two = await one.secondWindow();
  await two.page.evaluate(() => {
    const { now } = Date;
    Date.now = () => now() + 3_600_000;
  });
  await two.tap("En route");
  await one.tap("On scene");
  await sees(two, "2 waiting");
  await one.goOnline();
  // The outbox sends in the order of its ids.
  const sent = (await logged(county, "unit.status")).map(({ id }) =>
    county.officer.call<RecordReply>(`/records/${id}`),
  );
  expect(await Promise.all(sent)).toMatchObject([{ data: { status: "en_route" } }, { data: { status: "on_scene" } }]);
});

test("a window frozen with the lock in its hands stops neither saving nor sending", { tag: "@thorough" }, async ({
  county,
}) => {
  const crew = await dispatched(county);
  const { id } = JSON.parse(/"account":(\{[^}]+\})/.exec(await crew.stored())?.[1] ?? "");
  await crew.page.clock.install();
  await crew.page.reload();
  await crew.synced();
  const frozen = await crew.context.newPage();
  await frozen.goto("/healthz");
  await frozen.evaluate((name) => {
    const forEver = (held: () => void) => navigator.locks.request(name, () => new Promise(() => held()));
    return new Promise<void>((held) => forEver(held).catch(() => {}));
  }, `send:${id}`);
  await crew.tap("En route");
  await sees(crew, "Saved: en route");
  expect(await logged(county, "unit.status")).toEqual([]);
  await crew.page.clock.runFor(36_000);
  await expect.poll(() => logged(county, "unit.status")).toHaveLength(1);
});
