import { DESKTOP, expect, test } from "../harness";
import { logged, raiseLevel, sees, taps } from "../harness/scenes";
import { officerPhone, region, visit } from "./scenes";

test("an override needs a reason, and holds until the time chosen", async ({ county }) => {
  const officer = await officerPhone(county);
  await taps(officer, "Review level", "Override the level", "Level III", "4 h");
  await expect(officer.page.getByRole("button", { name: "Set Level III" })).toBeDisabled();
  await officer.page.getByLabel("Reason").fill("Ice storm");
  await officer.tap("Set Level III");
  await expect(region(officer, "Level")).toContainText(/Level III since.*Held until.*Ice storm/);
  const { level, server_time } = await county.officer.state();
  expect(level).toMatchObject({ id: "III", hold: { by: "Duty officer", reason: "Ice storm" } });
  expect((Date.parse(level.hold?.until ?? "") - Date.parse(server_time)) / 3_600_000).toBeCloseTo(4, 0);
});

test("H9: the hospital alert is declared from Level II, renewed and ended", async ({ county }) => {
  const officer = await officerPhone(county);
  await raiseLevel(county, "I");
  await visit(officer, "level");
  await sees(officer, "It can be declared or renewed from Level II.");
  await expect(officer.page.getByRole("button", { name: "Declare Blue Alert" })).toHaveCount(0);
  await raiseLevel(county, "II");
  const expiryAfter = async (tap: string, toast: string) => {
    await officer.tap(tap);
    await sees(officer, toast);
    await officer.synced();
    return Date.parse((await county.officer.state()).alert.until ?? "");
  };
  const first = await expiryAfter("Declare Blue Alert", "Blue Alert declared");
  await sees(officer, /Declared by Duty officer. It ends at .*\d\d:\d\d unless renewed/);
  expect(await expiryAfter("Renew Blue Alert", "Blue Alert renewed")).toBeGreaterThan(first);
  expect(await expiryAfter("End Blue Alert", "Blue Alert ended")).toBeNaN();
});

test("a live update leaves the typing and the focus alone", { tag: "@thorough" }, async ({ county }) => {
  const officer = await officerPhone(county, DESKTOP);
  await taps(officer, "Level", "Override the level");
  const reason = officer.page.getByLabel("Reason");
  await reason.pressSequentially("Ice st");
  await raiseLevel(county, "II");
  await county.waitingPatient("A801");
  await expect(officer.page.locator(".board-level")).toContainText("1 of 10 committed");
  await officer.page.keyboard.type("orm");
  await expect(reason).toHaveValue("Ice storm");
  await expect(reason).toBeFocused();
});

test.describe("with a review that soon falls due", () => {
  test.use({
    plan: `name: Example County
time_zone: America/New_York
levels:
  - {id: green, name: Normal}
  - {id: red, name: Critical, when_any: [{measure: pending, at_least: 1}], leave: {review_every: 1s}}`,
  });

  test("L2: a review keeps the level, and steps down only as far as the figures support", async ({ county }) => {
    const officer = await officerPhone(county);
    await county.officer.send("incident.opened", { incident: "C1" });
    await sees(officer, "Level review is due");
    await expect(officer.page.getByRole("button", { name: /Step down/ })).toHaveCount(0);
    await officer.tap("Keep Critical");
    await expect.poll(() => logged(county, "level.reviewed")).toMatchObject([{ result: "stored" }]);
    await county.officer.send("incident.closed", { incident: "C1" });
    await officer.tap("Step down to Normal");
    await visit(officer, "level");
    await sees(officer, "Starts when the number of pending calls is at least 1. Ends when an officer steps down");
    await expect.poll(async () => (await county.officer.state()).level.id).toBe("green");
  });
});
