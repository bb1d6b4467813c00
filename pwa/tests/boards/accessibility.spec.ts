import { type County, DESKTOP, expect, expectAccessible, PHONE, type Phone, test } from "../harness";
import { dispatch, raiseLevel, sees } from "../harness/scenes";
import { crewOf, dispute, leaveAlone, officerPhone, sendAnything, termsOf, visit } from "./scenes";

/** A tour runs axe some twenty times, which a busy machine must be able to finish. */
const TOUR_MS = 900_000;

/** Something of everything that a board can show. */
async function busyNight(county: County): Promise<string> {
  await raiseLevel(county, "II");
  const disputed = await dispute(county);
  const patient = await county.waitingPatient("A804");
  await county.officer.send("handoff.requested", termsOf("A804", "A803", patient));
  await county.officer.send("patient.worsened", { patient });
  await county.officer.send("unit.status", { unit: "A805", status: "transporting", hospital: "H1" });
  await county.officer.send("alert.declared", { on: true });
  await county.officer.send("hospital.diverted", { hospital: "H1", on: true });
  await dispatch(county, "A806", "C1");
  await leaveAlone(county);
  await sendAnything(await crewOf(county, "A807"), "unit.status", { unit: "A807", status: "asleep" });
  return disputed;
}

/** A screen's address, words that show it has loaded, and the buttons that open its sheets, each in turn. */
type Stop = [path: string, words: string, ...taps: (string | RegExp)[]];

async function tour(phone: Phone, stops: Stop[]): Promise<void> {
  for (const [path, words, ...taps] of stops) {
    await visit(phone, path);
    await sees(phone, words);
    if (taps.length === 0) await expectAccessible(phone.page);
    for (const name of taps) {
      await phone.page.getByRole("button", { name, exact: true }).first().click();
      await expect(phone.page.getByRole("status").getByText("Loading")).toHaveCount(0);
      await expectAccessible(phone.page);
    }
    await phone.page.keyboard.press("Escape");
  }
}

for (const [size, device] of Object.entries({ phone: PHONE, wall: DESKTOP })) {
  test(`an officer's screens pass axe, light and dark, on a ${size}`, async ({ county }) => {
    test.setTimeout(TOUR_MS);
    const officer = await officerPhone(county, device);
    const patient = await busyNight(county);
    await tour(officer, [
      ["board", "records in the inbox"],
      ["bay", "No unit waiting"],
      ["bay/H1", "Here, longest wait first"],
      ["fleet", "Find a unit"],
      ["level", "The plan:"],
      ["patients", "With a crew"],
      [`patients/${patient}`, "Ankle injury"],
      ["inbox", "In review: not in effect"],
      ["owed", "Not yet due"],
      ["log", "A record set aside"],
    ]);
  });

  test(`the hospital's and the admin's screens pass axe, light and dark, on a ${size}`, { tag: "@thorough" }, async ({
    county,
  }) => {
    const nurse = await county.phone("Charge nurse", { role: "hospital", hospital: "H1", ...device });
    const admin = await county.phone("Second admin", { role: "admin", ...device });
    await busyNight(county);
    await tour(nurse, [
      ["ward", "Marked worse"],
      ["ward", "Marked worse", "Short form"],
    ]);
    await tour(admin, [
      ["people", "charge-nurse"],
      ["people", "charge-nurse", "Add a person"],
      ["audit", "Charge nurse:"],
    ]);
  });
}

test("an officer's sheets pass axe, light and dark", { tag: "@thorough" }, async ({ county }) => {
  test.setTimeout(TOUR_MS);
  const officer = await officerPhone(county);
  await busyNight(county);
  await tour(officer, [
    ["level", "The plan:", "Override the level"],
    ["bay/H1", "Inbound", "Hand off"],
    ["bay/H1", "Inbound", "Clear"],
    ["bay/H1", "Inbound", "Log contact"],
    ["fleet", "Find a unit", /^A806/, "Assign"],
    ["fleet", "Find a unit", /^A807/, "Set status"],
    ["fleet", "Find a unit", /^Calls/, /^Call C7/],
    ["inbox", "In review: not in effect", "Versions", "Correct this record"],
    ["board", "Needs your decision", "More"],
  ]);
});
