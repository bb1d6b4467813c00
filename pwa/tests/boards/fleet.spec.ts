import { DESKTOP, expect, test } from "../harness";
import { logged, sees, taps, unitOf } from "../harness/scenes";
import { crewOf, officerPhone, queue, region } from "./scenes";

test("an assignment reaches the fleet screen, and shows until it is acknowledged", async ({ county }) => {
  const dispatcher = await county.phone("Dispatcher", { role: "dispatcher" });
  const officer = await officerPhone(county, DESKTOP);
  await officer.tap("Fleet");
  await taps(dispatcher, "More", "Fleet", /^A801/, "Assign");
  const fields = { "Call number": "C9", Determinant: "10-D-2", Location: "9 Invented Lane", "ETA in minutes": "7" };
  for (const [label, text] of Object.entries(fields)) await dispatcher.page.getByLabel(label).fill(text);
  await dispatcher.page.getByLabel("To triage the patient").check();
  await dispatcher.tap("Send assignment");
  await officer.tap("Not acknowledged 1");
  const tiles = region(officer, "Units").getByRole("listitem");
  await expect(tiles).toHaveText([/A801 Dispatched.*Triage call C9 Not acknowledged/]);
  const { incidents } = await county.officer.state();
  expect(incidents).toMatchObject([
    { id: "C9", determinant: "10-D-2", units: [{ id: "A801", eta: expect.any(String) }] },
  ]);
  const assignment = (await unitOf(county, "A801"))?.assignment?.id ?? "";
  await (await crewOf(county, "A801")).send("assignment.acknowledged", { assignment });
  await expect(tiles).toHaveCount(0);
  await officer.tap("Committed 1");
  await expect(tiles).toHaveText([/Triage call C9 acknowledged/]);
});

test("the fleet counts ambulances as the level does, and lists the longest wait first", { tag: "@thorough" }, async ({
  county,
}) => {
  const officer = await officerPhone(county, DESKTOP);
  await queue(county, "A803", "A801");
  const { available } = (await county.officer.state()).level.figures;
  await taps(officer, "Fleet", `Available ${available}`, "At hospital 2");
  await expect(region(officer, "Units").getByRole("listitem")).toHaveText([/A803.*Long delay/, /A801.*Delayed/]);
});

test("a cancelled assignment leaves its call pending until it is closed", { tag: "@thorough" }, async ({ county }) => {
  const officer = await officerPhone(county, DESKTOP);
  await county.officer.send("incident.opened", { incident: "C1", location: "12 Invented Lane" });
  await officer.tap("Fleet");
  const pending = region(officer, "Pending calls").getByRole("listitem");
  await expect(pending).toHaveText([/Call C1.*\d min/]);
  await taps(officer, /^A802/, "Assign");
  await officer.page.getByLabel("Call", { exact: true }).selectOption("C1");
  await officer.tap("Send assignment");
  await expect(pending).toHaveCount(0);
  await taps(officer, /^A802/, "Cancel assignment", "Close");
  await pending.click();
  await expect(officer.page.getByText("12 Invented Lane")).toHaveCount(0);
  await officer.tap("Show address");
  await sees(officer, "12 Invented Lane");
  await officer.tap("Close call");
  await expect(pending).toHaveCount(0);
  await expect.poll(() => logged(county, "incident.closed")).toMatchObject([{ result: "stored" }]);
});

test("a unit is posted and put out of service by keyboard alone", { tag: "@thorough" }, async ({ county }) => {
  const officer = await officerPhone(county, DESKTOP);
  const { keyboard } = officer.page;
  const reach = async (name: string | RegExp) => {
    const named = { name, exact: true };
    const target = officer.page.getByRole("button", named).or(officer.page.getByRole("link", named));
    await expect(target).toBeVisible();
    const focused = () => target.evaluate((element) => element === document.activeElement);
    for (let tabs = 0; tabs < 60 && !(await focused()); tabs++) await keyboard.press("Tab");
    await expect(target).toBeFocused();
    await keyboard.press("Enter");
  };
  for (const name of ["Fleet", /^A801/, "Assign", "Post"]) await reach(name);
  for (const key of ["Tab", "Tab", "8", "9", "Enter"]) await keyboard.press(key);
  await expect(officer.page.getByRole("button", { name: /^A801.*Post 89/ })).toBeFocused();
  for (const name of [/^A802/, "Set status", "Out of service", "Mechanical", "Save status"]) await reach(name);
  await expect.poll(() => unitOf(county, "A802")).toMatchObject({ status: "out_of_service", reason: "mechanical" });
  expect((await unitOf(county, "A801"))?.assignment?.post).toBe("89");
});
