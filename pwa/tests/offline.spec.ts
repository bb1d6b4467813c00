import { DESKTOP, expect, test } from "./harness";
import { completeForm, sees, taps, transport, unitOf } from "./harness/scenes";

test("work done offline survives a kill and reaches the officer once, with its true times", async ({ county }) => {
  const crew = await county.phone("Crew 1", { unit: "A801", persistent: true });
  await transport(county, crew, "A801");
  for (const unit of ["A802", "A803", "A804", "A805", "A806"]) {
    await county.officer.send("unit.status", { unit, status: "on_scene", incident: `C-${unit}` });
  }
  await expect(crew.page.getByRole("heading", { name: "Level I", exact: true })).toBeVisible();
  const before = (await county.officer.log()).length;

  await crew.goOffline();
  const began = Date.now();
  await crew.tap("Arrived at hospital");
  await completeForm(crew, "Núñez");
  await taps(crew, "Transfer of care", "Clear");
  await sees(crew, "Saved: clear");
  const ended = Date.now();

  await crew.killAndReopen();
  await expect(crew.page.locator(".freshness")).toHaveText(/Offline.* 4 waiting/);
  await sees(crew, "Level I");
  await sees(crew, "Start a call");
  await taps(crew, /1 full report owed/, /^Núñez/);
  await sees(crew, "Twisted ankle");
  await sees(crew, "Care transferred to Riverside General");
  expect(await county.officer.log()).toHaveLength(before);

  crew.network.restore();
  await crew.synced();
  const late = (await county.officer.log()).slice(before).filter(({ kind }) => kind !== "level.changed");
  expect(late.map(({ kind }) => kind)).toEqual([
    "unit.status",
    "shortform.completed",
    "patient.transferred",
    "unit.status",
  ]);
  for (const { at } of late) {
    expect(Date.parse(at)).toBeGreaterThanOrEqual(began);
    expect(Date.parse(at)).toBeLessThanOrEqual(ended);
  }
  expect((await unitOf(county, "A801"))?.status).toBe("available");

  const officer = await county.phone("Duty officer", { role: "officer", ...DESKTOP });
  await officer.page.goto("/#/log");
  for (const { at } of late) await expect(officer.page.locator(`main time[datetime="${at}"]`)).toHaveCount(1);
});

test("a draft survives a kill, and no patient text is stored in the clear", async ({ county }) => {
  const crew = await county.phone("Crew 1", { unit: "A801", persistent: true });
  await transport(county, crew, "A801");
  await crew.goOffline();
  await taps(crew, "Short form", "Add vitals");
  await crew.page.getByLabel("Pulse").fill("8");
  await crew.page.getByLabel("Last name").pressSequentially("Zyxwvu");
  await sees(crew, "Draft kept");

  await crew.killAndReopen();
  await crew.tap("Short form");
  await expect(crew.page.getByLabel("Last name")).toHaveValue("Zyxwvu");
  await expect(crew.page.getByLabel("Pulse")).toHaveValue("8");
  await taps(crew, "Fall", "Save short form");
  await sees(crew, "Print form");

  const stored = await crew.stored();
  expect(stored).toContain("Crew 1");
  expect(stored).toContain("extractable: false");
  expect(stored).not.toMatch(/Zyxwvu|Invented Lane|Riverside/);

  // Caches, history and restored tabs are files too. The account's name shows that the search can find what is there.
  await crew.goOnline();
  await crew.killAndReopen();
  await sees(crew, "Zyxwvu");
  expect(crew.filesHolding("crew-1")).not.toEqual([]);
  expect(["Zyxwvu", "Invented Lane"].flatMap((text) => crew.filesHolding(text))).toEqual([]);
});

test("a crew signs on, works a radio call and signs off with no signal", async ({ county }) => {
  const crew = await county.phone("Crew 1");
  await crew.goOffline();
  await taps(crew, /^A803/, "Start a call", "En route", "On scene", "Transport", /^Hillcrest/, "Arrived at hospital");
  await taps(crew, "Transfer of care", "Clear");
  await sees(crew, "Start a call");
  await taps(crew, "Change status", "Out of service", "Mechanical");
  await sees(crew, "Back in service");
  await taps(crew, "Change status", /^Sign off A803/);
  await sees(crew, "Sign on to a unit");
  await crew.goOnline();

  const { patients, inbox } = await county.officer.state();
  expect(await unitOf(county, "A803")).toMatchObject({ status: "out_of_service", reason: "mechanical", crew: [] });
  expect(patients).toMatchObject([{ unit: "A803", hospital: "H2", holder: null }]);
  expect(inbox).toEqual([]);
});
