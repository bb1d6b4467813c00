import { card, press, region } from "../boards/scenes";
import { expect, expectAccessible, minutesAgo, PHONE, test } from "../harness";
import { logged, raiseLevel, sees, unitOf } from "../harness/scenes";
import { occupy, openDesk, placeStations, type } from "./scenes";

test("D1, D2: a call typed in is held, called back, released and sent, by keyboard alone", async ({ county }) => {
  await Promise.all([placeStations(county), raiseLevel(county), occupy(county, "A801")]);
  const desk = await openDesk(county);
  const crew = await county.phone("Crew 2", { unit: "A802" });
  const { keyboard } = desk.page;
  const call = desk.page.getByRole("article", { name: /^Call \d+\w{3}-\d{4}-\w{4}$/ });
  await keyboard.press("n");
  await type(desk, "26a1", "801", "9 Invented <b>Lane</b>", "555-0100");
  await expect(call).toContainText(/BLS0.*9 Invented <b>Lane<\/b>.*hold for/);
  await expect(desk.page.getByLabel("Determinant")).toBeFocused();
  await expect(desk.page.getByLabel("Location")).toBeEmpty();

  for (const key of ["Enter", "Escape", "a"]) await keyboard.press(key);
  await expect(region(desk, "Held")).toContainText(/(29:\d\d|30:00) left.*not been called back/);
  for (const key of ["j", "c"]) await keyboard.press(key);
  await expect(desk.page.getByRole("dialog")).toContainText("555-0100");
  await expect(desk.page.getByLabel("Note")).toBeFocused();
  await type(desk, "Now short of breath", " ");
  await expect(desk.page.getByRole("alert")).toContainText("has come up. The patient has changed");
  await expect(call).toContainText(/A802.*estimated \d+ min from its station.*Now short of breath/);
  await expectAccessible(desk.page);

  for (const key of ["j", "a"]) await keyboard.press(key);
  await expect(region(desk, "Active calls")).toContainText(/A802.*2nd due · ETA.*Not acknowledged/);
  await sees(crew, "9 Invented <b>Lane</b>");
  await sees(crew, "BLS0 · 26-A-1");
  await crew.tap("Acknowledge");
  await expect(call).not.toContainText("Not acknowledged");
  expect(await logged(county, "incident.opened")).toHaveLength(1);
});

test("D1, D5: held calls come up when the first-due unit frees, and when their time runs out", async ({ county }) => {
  await Promise.all([placeStations(county), raiseLevel(county, "IV"), occupy(county, "A801"), occupy(county, "A808")]);
  const desk = await openDesk(county, PHONE);
  await county.officer.send("incident.opened", { incident: "C1", pattern: "BLS0", area: "801" });
  const late = await county.officer.send("incident.opened", { incident: "C2", pattern: "BLS0", area: "808" });
  for (const id of ["C1", "C2"]) await press(card(desk, `Call ${id}`), "Hold");
  await expect(region(desk, "Held").getByRole("article")).toHaveCount(2);
  await press(card(desk, "Call C1"), "Send E811 to assess");
  await expect(card(desk, "Call C1")).toContainText(/E811.*to triage/);

  await county.officer.send("unit.status", { unit: "A801", status: "available" });
  await expect(desk.page.getByRole("alert")).toHaveText(/^Held call C1 has come up. A801 can go.\s*Show$/);
  await county.officer.send("record.amended", { record: late.id, reason: "Test", at: minutesAgo(31) });
  await expect(desk.page.getByRole("alert")).toContainText("Held call C2 has come up. A807 can go.");
  await desk.page.evaluate(() => scrollTo(0, 0)); // Or else the banner may half cover a button.
  await expectAccessible(desk.page);
  await desk.tap("Send A801");
  await expect.poll(() => unitOf(county, "A801")).toMatchObject({ status: "dispatched", incident: "C1" });
});

test("a choice against advice needs a reason, and with no signal no advice can be accepted", {
  tag: "@thorough",
}, async ({ county }) => {
  await Promise.all([placeStations(county), raiseLevel(county, "III")]);
  const desk = await openDesk(county);
  const { page } = desk;
  for (const unit of ["M809", "M810"]) await occupy(county, unit);
  await county.officer.send("incident.opened", { incident: "C1", determinant: "10-C-1", area: "801" });
  await expect(card(desk, "Call C1")).toContainText("Below the plan's minimum");
  await desk.tap("Choose units");
  await page.getByRole("checkbox", { name: /^A803/ }).check();
  await expect(page.getByRole("button", { name: "Send assignment" })).toBeDisabled();
  await desk.tap("Give a reason first");
  await expect(page.getByLabel("Reason for not following the advice")).toBeFocused();
  await desk.tap("Officer's order");
  await expectAccessible(page);
  await occupy(county, "A803");
  await sees(desk, "A803 is on scene");
  await expect(page.getByRole("button", { name: "Send assignment" })).toBeDisabled();
  await page.getByRole("checkbox", { name: /^A803/ }).click();
  await page.getByRole("checkbox", { name: /^A802/ }).check();
  await desk.tap("Send assignment");
  await expect.poll(() => logged(county, "assignment.made")).toHaveLength(1);
  const [made] = await logged(county, "assignment.made");
  expect(await county.officer.call(`/records/${made?.id}`)).toMatchObject({
    data: { unit: "A802", due: 2, eta_minutes: expect.any(Number), against_advice: true, reason: "Officer's order" },
  });

  await county.officer.send("incident.opened", { incident: "C2", determinant: "9E1", area: "801" });
  await expect(page.getByRole("button", { name: "Send A801" })).toBeVisible();
  await desk.goOffline();
  await sees(desk, /^No fresh advice since/);
  await expect(page.getByRole("button", { name: "Send A801" })).toHaveCount(0);
  await page.getByLabel("Call number").fill("C3");
  await page.getByLabel("Location").fill("3 Invented Lane");
  await desk.tap("Save call");
  await expect(card(desk, "Call C3")).toContainText("3 Invented Lane");
  await press(card(desk, "Call C3"), "Edit");
  await page.getByRole("dialog").getByLabel("Determinant").fill("6d2");
  await desk.tap("Save changes");
  await press(card(desk, "Call C3"), "Choose units");
  await page.getByRole("checkbox", { name: /^A804/ }).check();
  await desk.tap("Send assignment");
  await desk.goOnline();
  await expect(card(desk, "Call C3")).toContainText(/ALS2.*3 Invented Lane.*A804/);

  await county.officer.send("incident.opened", { incident: "C4", determinant: "9E1", area: "811" });
  await press(card(desk, "Call C4"), "Choose units");
  await page.getByLabel("Unit", { exact: true }).selectOption("E811");
  await page.getByLabel("extra unit").check();
  await desk.tap("Send assignment");
  await expect.poll(() => unitOf(county, "E811")).toMatchObject({ status: "available", assignment: { extra: true } });
});

test("an active call is found by its address or its unit", async ({ county }) => {
  for (const n of [1, 2, 3, 4, 5, 6]) {
    await county.officer.send("incident.opened", { incident: `C-A80${n}`, location: `${n} Invented Lane` });
    await occupy(county, `A80${n}`);
  }
  const desk = await openDesk(county);
  const found = region(desk, "Active calls").getByRole("article");
  await expect(found.filter({ hasText: "Invented Lane" })).toHaveCount(6);
  await desk.page.keyboard.press("f");
  await desk.page.keyboard.type("4 invented");
  await expect(found).toHaveText([/C-A804/]);
  await desk.page.getByLabel("Find a call or unit").fill("a802");
  await expect(found).toHaveText([/2 Invented Lane/]);
});

test("an edit empties a call's fields, and leaves the others", { tag: "@thorough" }, async ({ county }) => {
  const desk = await openDesk(county);
  const details = { determinant: "26-A-1", pattern: "ALS2", highway: "north", lat: 38.8, lon: -76.8 };
  await county.officer.send("incident.opened", {
    incident: "C1",
    location: "1 Invented Lane",
    phone: "555-0100",
    ...details,
  });
  const call = card(desk, "Call C1");
  const sheet = desk.page.getByRole("dialog");
  await expect(call).toContainText(/ALS2.*north.*555-0100/);
  await press(call, "Edit");
  for (const label of ["Caller's phone", "Highway direction", "Latitude, longitude"])
    await sheet.getByLabel(label).clear();
  await sheet.getByLabel("Pattern").selectOption("");
  await desk.tap("Save changes");
  await expect(call).toContainText(/BLS0.*26-A-1.*1 Invented Lane/);
  await expect(call).not.toContainText(/north|555-0100/);
  expect((await county.officer.state()).incidents[0]).not.toHaveProperty("near");
  expect(await county.officer.call("/incidents/C1")).not.toHaveProperty("phone");
});

test.describe(() => {
  test.use({ plan: "el-dorado" });

  test("P5: a transfer beyond the distance is declined and listed, and a dispatcher cannot waive it", async ({
    county,
  }) => {
    const desk = await openDesk(county);
    await desk.page.keyboard.press("t");
    await type(desk, "River", "Faraway Clinic", "151", "300");
    await expect(desk.page.getByRole("article")).toContainText(
      /Riverside General to Faraway.*Beyond the distance limit/,
    );
    await expect(desk.page.getByRole("button", { name: /^(Waive|Send )/ })).toHaveCount(0);
    await expectAccessible(desk.page);
    await desk.tap("Decline");
    await desk.tap("Decline transfer");
    await expect(region(desk, "Declined transfers")).toContainText(/Too far.*151 miles.*by Dispatcher/);
    await expect(desk.page.getByRole("article")).toHaveCount(0);
  });
});
