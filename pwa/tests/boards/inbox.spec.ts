import { type County, DESKTOP, expect, test } from "../harness";
import { flags, raiseLevel, sees, taps, unitOf } from "../harness/scenes";
import { crewOf, leaveAlone, officerPhone, queue, sendAnything, termsOf, visit } from "./scenes";

const outcomes = async (county: County) => (await county.officer.state()).inbox.map((item) => item.resolution?.outcome);

for (const [tap, outcome] of [
  ["Confirm", "confirmed"],
  ["Dismiss", "dismissed"],
] as const) {
  test(`a flagged fact is ${outcome} with no signal, and stays in effect`, async ({ county }) => {
    const officer = await officerPhone(county);
    await leaveAlone(county, 3);
    await officer.tap("1 record in the inbox");
    await sees(officer, "E811 left the patient at call C7");
    await officer.goOffline();
    await officer.page.locator(".card").getByRole("button", { name: tap }).click();
    await sees(officer, "The inbox is clear");
    await officer.goOnline();
    expect(await outcomes(county)).toEqual([outcome]);
    await sees(officer, /Patient alone for/);
  });
}

test("a flagged fact is corrected, and both versions stay", async ({ county }) => {
  const officer = await officerPhone(county);
  await leaveAlone(county, 3);
  await taps(officer, "1 record in the inbox", "Correct");
  await officer.page.getByLabel("Acuity").fill("4");
  await officer.page.getByLabel("Why it is corrected").fill("Crew confirmed by radio");
  await officer.tap("Save correction");
  await expect.poll(() => outcomes(county)).toEqual(["corrected"]);
  expect(await flags(county)).toEqual([]);
  await officer.tap(/Corrected by Duty officer/);
  await expect(officer.page.getByRole("dialog").locator(".card")).toHaveText([
    /As recorded.*Acuity3.*Front porch/,
    /Corrected at.*Crew confirmed by radio.*Acuity4.*Front porch/,
  ]);
});

test("a record that was not its author's to make is shown before it is put into effect", { tag: "@thorough" }, async ({
  county,
}) => {
  const officer = await officerPhone(county);
  await sendAnything(await crewOf(county, "A801"), "unit.status", { unit: "A802", status: "driver_only" });
  await taps(officer, "1 record in the inbox", "Confirm");
  await expect(officer.page.getByRole("dialog")).toContainText(/UnitA802.*StatusDriver only/);
  await officer.tap("Put into effect");
  await expect.poll(() => outcomes(county)).toEqual(["confirmed"]);
  expect((await unitOf(county, "A802"))?.status).toBe("driver_only");
});

test("an invalid record is mended in a form before it takes effect", async ({ county }) => {
  const officer = await officerPhone(county);
  await sendAnything(await crewOf(county, "A801"), "unit.status", { unit: "A8O1", status: 7, reason: ["x"] });
  await taps(officer, "1 record in the inbox", "Confirm");
  await sees(officer, "It was sent as “A8O1”.");
  await officer.page.getByLabel("Why it is corrected").fill("Mistyped");
  await officer.page.getByLabel("Unit", { exact: true }).selectOption("A801");
  await officer.page.getByLabel("Status", { exact: true }).selectOption("driver_only");
  await expect(officer.page.getByRole("button", { name: "Save correction" })).toBeDisabled();
  await officer.page.getByLabel("Reason out of service").selectOption({ label: "None" });
  await officer.tap("Save correction");
  await expect.poll(() => outcomes(county)).toEqual(["corrected"]);
  expect((await unitOf(county, "A801"))?.status).toBe("driver_only");
});

test("a record of an unknown kind can be read about and dismissed, and nothing else", { tag: "@thorough" }, async ({
  county,
}) => {
  const officer = await officerPhone(county);
  await sendAnything(await crewOf(county, "A801"), "constructor", "nonsense");
  await visit(officer, "log");
  await sees(officer, "A record set aside for review");
  await visit(officer, "inbox");
  await expect(officer.page.locator(".card").getByRole("button")).toHaveText(["Versions", "Dismiss"]);
  await taps(officer, "Versions");
  await sees(officer, "Not in effect");
  await taps(officer, "Close", "Dismiss");
  await expect.poll(() => outcomes(county)).toEqual(["dismissed"]);
});

test("H7: an officer disowns an approval by radio, and custody stays", async ({ county }) => {
  const officer = await officerPhone(county);
  await raiseLevel(county);
  const [patient = ""] = await queue(county, "A801", "A802");
  const accepted = { ...termsOf("A801", "A802", patient), approved_by_radio: "Duty officer" };
  await (await crewOf(county, "A802")).send("handoff.accepted", accepted);
  await taps(officer, "1 record in the inbox", "No officer approved this");
  await expect.poll(() => flags(county)).toContain("not_approved");
  expect((await unitOf(county, "A802"))?.patients).toContain(patient);
});

test("the log is newest first, filters back to its start, and corrects a record", { tag: "@thorough" }, async ({
  county,
}) => {
  const officer = await officerPhone(county, DESKTOP);
  await county.officer.send("unit.status", { unit: "A801", status: "driver_only" });
  for (let call = 1; call <= 60; call++) await county.officer.send("incident.closed", { incident: `C${call}` });
  await sendAnything(county.officer, "unit.status", { unit: "A802", status: "on_scene", reason: "From the CAD" });
  await sees(officer, "1 of 9 committed");
  await officer.tap("Log");
  const rows = officer.page.getByRole("listitem");
  await expect(rows.first()).toHaveText(/\d\d:\d\d A802 on scene.*desk-officer/);
  await expect(rows).toHaveCount(50);
  await officer.tap("Show older records");
  await expect(rows).toHaveCount((await county.officer.log()).length);
  await officer.page.getByLabel("Show", { exact: true }).selectOption("Unit statuses");
  await expect(rows).toHaveText([/A802 on scene/, /A801 driver only/]);
  await officer.page.getByLabel("Unit", { exact: true }).selectOption("A801");
  await expect(rows).toHaveText([/A801 driver only/]);
  await taps(officer, /A801 driver only/, "Correct this record");
  await officer.page.getByLabel("This did not happen").check();
  await officer.page.getByLabel("Why it is corrected").fill("Wrong unit");
  await officer.tap("Save correction");
  await expect.poll(async () => (await unitOf(county, "A801"))?.status).toBe("available");
});
