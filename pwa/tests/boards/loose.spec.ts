import { readFileSync } from "node:fs";
import { zoned } from "../../src/ui/zoned";
import type { PatientReply } from "../../src/wire/replies";
import type { LooseCounts } from "../../src/wire/state";
import { type County, DESKTOP, expect, expectAccessible, minutesAgo, type Phone, test } from "../harness";
import { logged, sees, taps } from "../harness/scenes";
import { crewOf, dispute, leaveAlone, officerPhone, sendMany, visit } from "./scenes";

const THOROUGH = { tag: "@thorough" };
const PLAN = readFileSync(new URL("../../../domain/plan/builtin/prince-georges.yaml", import.meta.url), "utf8");

test.use({ plan: `${PLAN}\nloose_after: 1s\n` });

const counts = async (county: County) => (await county.officer.state()).loose_ends;
const lineOf = (phone: Phone, title: string) =>
  phone.page.getByRole("listitem").filter({ has: phone.page.getByText(title, { exact: true }) });

/** A unit that reached Riverside General 30 hours ago, and cleared with no transfer of care. */
async function forgottenPatient(county: County, unit: string): Promise<string> {
  const patient = await county.waitingPatient(unit, { at: minutesAgo(30 * 60) });
  await (await crewOf(county, unit)).send("unit.status", { unit, status: "available" }, minutesAgo(28 * 60));
  return patient;
}

/** An idle server looks at what has aged only once a minute, so each look at the counts follows one. */
async function untilLoose(county: County, expected: Partial<LooseCounts>): Promise<void> {
  const look = async () => {
    await county.officer.send("hospital.visited", { hospital: "H2", present: false });
    return counts(county);
  };
  await expect.poll(look, { intervals: [500] }).toMatchObject(expected);
}

async function unclosedCalls(county: County, many: number): Promise<void> {
  await sendMany(county.officer, "incident.opened", many, (n) => ({ incident: `L${n + 1}`, needs_transport: false }));
  await untilLoose(county, { calls: many });
}

test("an officer dismisses a chosen patient, and undoes that from the log", async ({ county }) => {
  const officer = await officerPhone(county);
  const patient = await forgottenPatient(county, "A801");
  await forgottenPatient(county, "A802");
  await untilLoose(county, { patients: 2, inbox: 2 });
  await officer.tap("4 loose ends");
  await officer.page.getByRole("checkbox", { name: /A801's patient/ }).check();
  await officer.tap("Settle 1 selected");
  await sees(officer, "Each patient is dismissed, with no transfer time.");
  await officer.tap("Settle");
  await sees(officer, "Finished: 1 patient settled.");
  await officer.tap("Done");
  await expect(officer.page.getByRole("listitem")).toHaveText([/A802's patient.*Open/, /A801's patient.*Done/]);
  expect(await county.officer.call(`/patients/${patient}`)).toMatchObject({ transferred_at: null });

  await visit(officer, "log");
  await officer.tap(/Patient dismissed/);
  await sees(officer, "A801's patient from call C-A801");
  await officer.tap("Undo the dismissal");
  await untilLoose(county, { patients: 2 });
});

test(
  "a loose patient's real transfer is recorded with no signal, at a time that has to be typed",
  THOROUGH,
  async ({ county }) => {
    const officer = await officerPhone(county, { timezoneId: "Asia/Kolkata" });
    const { page } = officer;
    const patient = await forgottenPatient(county, "A801");
    await untilLoose(county, { patients: 1, inbox: 1 });
    await officer.tap("2 loose ends");
    await expect(lineOf(officer, "A801's patient from call C-A801")).toBeVisible();
    await expectAccessible(page);
    await officer.goOffline();
    await sees(officer, "Settling many needs a signal.");
    await expect(page.getByRole("button", { name: "Settle all 1" })).toBeDisabled();
    await officer.tap(/^Open A801/);
    const date = page.getByLabel("Date of the transfer");
    const time = page.getByLabel("Time of the transfer");
    await expect(date).toHaveValue("");
    await expect(time).toHaveValue("");
    const timeZone = (await county.officer.state()).plan.time_zone;
    const type = async (ms: number) => {
      await date.fill(new Date(ms).toLocaleDateString("en-CA", { timeZone }));
      await time.fill(zoned(ms, timeZone).time);
    };
    await type(Date.parse(minutesAgo(40 * 60)));
    await sees(officer, "That is too early");
    await expectAccessible(page);
    await type(Date.parse(minutesAgo(-120)));
    await sees(officer, "That is in the future.");
    await expect(page.getByRole("button", { name: "Save transfer of care" })).toBeDisabled();
    const real = Date.parse(minutesAgo(29 * 60));
    await type(real);
    await officer.tap("Save transfer of care");
    await expect(page.getByRole("listitem")).toHaveText([/Done/]);

    await officer.tap(/Calls never closed/);
    await sees(officer, "This list needs a signal");
    await expectAccessible(page);
    await officer.goOnline();
    await sees(officer, "No call is left open");
    const stored = await county.officer.call<PatientReply>(`/patients/${patient}`);
    expect(zoned(Date.parse(stored.transferred_at ?? ""), timeZone)).toEqual(zoned(real, timeZone));
  },
);

test("two officers work one list, and no line moves for either", THOROUGH, async ({ county }) => {
  const first = await officerPhone(county);
  const second = await county.phone("Second officer", { role: "officer", ...DESKTOP });
  await unclosedCalls(county, 60);
  for (const officer of [first, second]) await officer.tap("60 loose ends");
  for (const call of ["L60", "L59"]) await lineOf(first, `Call ${call}`).getByRole("checkbox").check();
  const place = () => lineOf(first, "Call L58").evaluate((line) => line.getBoundingClientRect().top + scrollY);
  const before = await place();
  await first.tap("Settle 2 selected");

  await lineOf(second, "Call L60").getByRole("checkbox").check();
  await taps(second, "Settle 1 selected", "Settle", "Done");
  await expect(lineOf(first, "Call L60")).toContainText("Done");
  await first.tap("Settle");
  await sees(first, "1 skipped: already dealt with.");
  await expectAccessible(first.page);
  await first.tap("Done");
  await expect(lineOf(second, "Call L59").getByRole("checkbox")).toBeDisabled();
  expect(await place()).toBe(before);
  await expectAccessible(second.page);

  await lineOf(second, "Call L58").getByRole("checkbox").check();
  await second.tap("Older");
  await expect(second.page.getByRole("listitem")).toHaveCount(10);
  await second.page.getByLabel("Select all on this page").check();
  await taps(second, "Settle 11 selected", "Settle", "Done");
  await taps(first, "Settle all 47", "Settle", "Done");
  await sees(first, "No call is left open");
  expect(await logged(county, "incident.closed")).toHaveLength(60);
});

test(
  "settling one author's thousand records can be stopped, survives a failure, and spares the rest",
  THOROUGH,
  async ({ county }) => {
    const officer = await officerPhone(county);
    const { page } = officer;
    await sendMany(await crewOf(county, "A801"), "unit.status", 1000, () => "nonsense");
    await leaveAlone(county, 3);
    await untilLoose(county, { inbox: 1001 });
    await page.route("**/loose-ends?*", (route) =>
      route.fulfill({ status: 500, json: { detail: "The disk is busy." } }),
    );
    await visit(officer, "inbox/loose");
    await officer.tap(/Unanswered items/);
    await sees(officer, "The disk is busy.");
    await page.unrouteAll({ behavior: "wait" });
    await officer.tap("Try again");
    await page.getByLabel("From", { exact: true }).selectOption({ label: "tablet-a801" });

    let requests = 0;
    await page.route("**/loose-ends/settle", async (route) => {
      if (++requests === 1) await officer.tap("Stop");
      await (requests === 2 ? route.abort() : route.continue());
    });
    await taps(officer, "Settle all of theirs", "Settle");
    await sees(officer, "Stopped: 400 records settled.");
    expect((await counts(county))?.inbox).toBe(601);
    await officer.tap("Carry on");
    await sees(officer, "The server cannot be reached.");
    await officer.tap("Carry on");
    await sees(officer, "Finished: 1000 records settled.");
    await officer.tap("Done");
    await expect(page.getByRole("listitem")).toHaveText([/E811 left the patient/]);

    await taps(officer, /^Open E811/, "Correct");
    await page.getByLabel("Acuity").fill("4");
    await page.getByLabel("Why it is corrected").fill("Crew confirmed by radio");
    await officer.tap("Save correction");
    await expect.poll(() => county.officer.call(`/loose-ends?kind=inbox`)).toMatchObject({ loose_ends: [] });
    await expect(page.getByRole("listitem")).toHaveText([/Done/]);
  },
);

test("settling all ends though it skips a dispute, which the officer then decides", THOROUGH, async ({ county }) => {
  const officer = await officerPhone(county);
  const patient = await dispute(county);
  await untilLoose(county, { inbox: 2 });
  await visit(officer, "inbox/loose");
  await taps(officer, /Unanswered items/, "Settle all 2", "Settle");
  await sees(officer, /2 skipped: .*dispute over a patient/);
  await taps(officer, "Done", /^Open Handoff from A801 to A803/);
  await expectAccessible(officer.page);
  await officer.tap("A803 has the patient");
  await expect
    .poll(() => county.officer.call(`/patients/${patient}`))
    .toMatchObject({ holder: "A803", contested_by: [] });
});
