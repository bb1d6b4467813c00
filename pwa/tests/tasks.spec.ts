import { officerPhone, press, region, visit } from "./boards/scenes";
import { DESKTOP, expect, expectAccessible, test } from "./harness";
import { dispatch, raiseLevel, sees, unitOf } from "./harness/scenes";

test.use({
  plan: `name: Example County
time_zone: America/New_York
dispatch: {feed_quiet_after: 1s}
levels:
  - {id: green, name: Normal}
  - id: red
    name: Critical
    confirm: true
    when_any: [{measure: pending, at_least: 2}]
    leave: {review_every: 60m}
    tasks:
      - {id: recall, role: chief, who: North chief, do: Recall units., show: [recallable]}
      - {id: announce, role: chief, do: Announce it., say: "The county is {level}.", every: 15m, within: 14m}
      - {id: page, role: chief, do: Page the <b>medics</b>., within: 1s}`,
});

test("T1, T2: overdue tasks come first, an announcement counts down, and closing works offline", async ({ county }) => {
  const chief = await county.phone("Chief 1", { role: "chief" });
  const officer = await officerPhone(county, DESKTOP);
  await raiseLevel(county, "red");
  await expect(region(chief, "Tasks due")).toContainText(/Overdue.*Page the <b>medics<\/b>/);
  await chief.tap(/^Tasks/);
  await expect(chief.page.getByRole("heading", { level: 2 })).toHaveText(["Overdue", "Repeating", "Critical"]);
  const repeating = region(chief, "Repeating");
  const checklist = region(chief, "Critical");
  await expect(repeating).toContainText(/Due in 1[0-3] min \d\d s.*The county is Critical\./);
  await county.officer.send("unit.status", { unit: "A801", status: "out_of_service", reason: "training" });
  await expect(checklist).toContainText(/North chief.*On training or detail: A801 \(training\)/);
  await expectAccessible(chief.page);

  await chief.goOffline();
  await chief.tap("Done: Announce it.");
  await expect(repeating).toContainText(/Due in 14 min \d\d s.*Last time: Done · Chief 1/);
  await chief.tap("Not needed: Recall units.");
  await press(region(chief, "Overdue"), /^Done/);
  await expect(checklist).toContainText("3 of 3 closed");
  await chief.goOnline();

  await officer.tap(/^Tasks/);
  await officer.tap(/^Battalion chief/);
  await expect(region(officer, "Critical")).toContainText(/Recall units\.Not needed · Chief 1 · .*\d\d:\d\d/);
  await chief.tap(/^Undo: Page/);
  await expect(region(officer, "Overdue")).toContainText("Page the");
});

test("an officer confirms a proposed rise, and sees who has yet to acknowledge it", async ({ county }) => {
  const crew = await county.phone("Crew 1", { unit: "A801" });
  const officer = await officerPhone(county);
  for (const incident of ["C1", "C2"]) await county.officer.send("incident.opened", { incident });
  await sees(officer, "Rise to Critical?");
  await expect(region(crew, "Surge level").getByRole("heading")).toHaveText("Normal");
  await officer.tap("Confirm Critical");
  await expect(region(crew, "Surge level").getByRole("heading")).toHaveText("Critical");
  await dispatch(county, "A802", "C1");
  await county.officer.send("feed.noted", { expected: true });
  await expect(officer.page.getByRole("alert")).toContainText(/The CAD link is silent.*sent nothing since/);
  await sees(officer, "2 units yet to answer");

  await visit(officer, "level");
  const silent = region(officer, "Not acknowledged").getByRole("listitem");
  await expect(silent).toHaveText([/^A802Assignment to call C1/, /^A801Critical · Crew 1/]);
  await expect(
    officer.page
      .getByRole("row", { name: /^Pending/ })
      .getByRole("cell")
      .last(),
  ).toHaveText("1");
  await expect(officer.page.locator(".board-chart canvas")).toBeVisible();
  await expectAccessible(officer.page);

  await crew.tap("I have seen Critical");
  await expect(region(crew, "Surge level").getByRole("button")).toHaveCount(0);
  await officer.tap("By radio: A802 has its assignment");
  await expect(silent).toHaveCount(0);
  expect((await unitOf(county, "A801"))?.level_seen?.level).toBe("red");
});
