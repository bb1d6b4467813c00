import { expect, expectAccessible, minutesAgo, test } from "../harness";
import { sees, taps } from "../harness/scenes";
import { crewOf, leaveAlone, officerPhone, reopenWith, sendMany, visit } from "./scenes";

const THOROUGH = { tag: "@thorough" };

test(
  "the inbox counts what it has no room for, reaches it, and dismisses one author's at once",
  THOROUGH,
  async ({ county }) => {
    const officer = await officerPhone(county);
    const { page } = officer;
    await leaveAlone(county, 3);
    await sendMany(await crewOf(county, "A801"), "unit.status", 120, () => "nonsense");
    await officer.tap("121 records in the inbox");
    await sees(officer, "70 more records wait than this screen shows");
    await expectAccessible(page);
    await officer.goOffline();
    await page.locator(".card").getByRole("button", { name: "Dismiss" }).last().click();
    await sees(officer, "120 waiting");
    await expect(page.getByRole("navigation").getByRole("link", { name: /Inbox/ })).toHaveText("Inbox 120");
    await officer.goOnline();
    await taps(officer, "See all that wait", "Settle all 120");
    await sees(officer, "This includes everyone's records");
    await officer.tap("Cancel");
    await expect(page.getByLabel("From").getByRole("option")).toHaveText(["Anyone", "tablet-a801", "tablet-e811"]);
    await taps(officer, "Older", "Older");
    await expect(page.getByRole("listitem").last()).toContainText("E811 left the patient");
    await taps(officer, "Back", "Dismiss all from tablet-a801", "Settle");
    await sees(officer, "Finished: 119 records settled.");
    await officer.tap("Done");
    await expect(page.getByText("1 waiting", { exact: true })).toBeVisible();
    await expect(page.locator(".card")).toHaveText([/E811 left the patient/]);
  },
);

test(
  "a flagged record that its crew takes back leaves them in peace, and can only be dismissed",
  THOROUGH,
  async ({ county }) => {
    const crew = await county.phone("Crew 1", { unit: "A801" });
    const officer = await officerPhone(county);
    await county.waitingPatient("A801", { at: minutesAgo(10) });
    await sees(crew, "Testpatient");
    await taps(crew, "Change status", /^Clear/, "This already happened", "Record it");
    const news = crew.page.getByText("The duty officer has been asked to look at it.");
    await expect(news).toBeVisible();
    crew.network.cut();
    await crew.tap("Undo");
    await expect(news).toBeHidden();
    await crew.goOnline();

    await officer.tap("1 record in the inbox");
    await sees(officer, "Crew 1 took this back");
    await expect(officer.page.locator(".card").getByRole("button")).toHaveText(["Versions", "Dismiss"]);
    await expectAccessible(officer.page);
    await expect(crew.page.getByText(/Got it|Flagged records/)).toHaveCount(0);
    await officer.tap("Dismiss");
    await sees(officer, "The inbox is clear");
    await visit(crew, "flags");
    await sees(crew, "You took this back. There is nothing more to do.");
  },
);

test("a flagged record that its author corrects says so, and can still be confirmed", THOROUGH, async ({ county }) => {
  const officer = await officerPhone(county);
  await leaveAlone(county, 3);
  const record = (await county.officer.state()).inbox[0]?.id ?? "";
  const { data } = await county.officer.call<{ data: object }>(`/records/${record}`);
  await (await crewOf(county, "E811")).send("record.amended", {
    record,
    reason: "Mistyped",
    data: { ...data, acuity: 4 },
  });
  await officer.tap("1 record in the inbox");
  await sees(officer, "corrected this after it came to the inbox");
  await officer.tap("Confirm");
  await sees(officer, "The inbox is clear");
});

test(
  "an officer's state with no counts, as an older app stored it, opens with no signal",
  THOROUGH,
  async ({ county }) => {
    const officer = await officerPhone(county);
    await leaveAlone(county, 3);
    const absent = undefined;
    await reopenWith(officer, () => ({
      inbox_total: absent,
      inbox_waiting: absent,
      loose_ends: absent,
      clock: absent,
      set_aside: absent,
    }));
    await officer.goOffline();
    await taps(officer, "1 record in the inbox", "Loose ends (0)");
    await sees(officer, "This list needs a signal");
  },
);
