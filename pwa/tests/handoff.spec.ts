import { v7 } from "uuid";
import { type County, expect, minutesAgo, test } from "./harness";
import { flags, raiseLevel, sees, taps, unitOf } from "./harness/scenes";

/** A801 and A802 wait at one hospital with a patient each. */
async function twoWaiting(county: County) {
  await raiseLevel(county);
  const patient = await county.waitingPatient("A801", { last_name: "Given", at: minutesAgo(1) });
  await county.waitingPatient("A802", { last_name: "Own" });
  return { handoff: v7(), from_unit: "A801", to_unit: "A802", hospital: "H1", patients: [patient] };
}

const handoffStates = async (county: County) => (await county.officer.state()).handoffs.map(({ state }) => state);

test("H3: a request in two taps, an approval in one and an acceptance free the first unit", async ({ county }) => {
  const giver = await county.phone("Crew 1", { unit: "A801" });
  const holder = await county.phone("Crew 2", { unit: "A802" });
  const officer = await county.phone("Duty officer", { role: "officer" });
  await twoWaiting(county);

  await taps(giver, "Hand off", /^A802.*2 places free/);
  await sees(holder, "Waiting for the duty officer");
  await officer.tap(/^Approve/);
  await holder.tap("Accept");
  await sees(giver, /A802 took over at/);
  expect(await unitOf(county, "A801")).toMatchObject({ status: "available", hospital: "H1", patients: [] });
  await giver.tap("Clear");

  await expect(holder.page.getByRole("heading", { name: "Given" })).toBeVisible();
  await holder.goOffline();
  await holder.tap(/^Given/);
  await sees(holder, "Ankle injury");
  await sees(holder, "A802 took over from A801, approved by Duty officer");
  expect(await flags(county)).toEqual([]);
});

test("H3: a request can be cancelled or declined, and each side is told", { tag: "@thorough" }, async ({ county }) => {
  const giver = await county.phone("Crew 1", { unit: "A801" });
  const holder = await county.phone("Crew 2", { unit: "A802" });
  await twoWaiting(county);
  await taps(giver, "Hand off", /^A802/, "Cancel request");
  await sees(holder, "The handoff from A801 was cancelled");
  await taps(giver, "Hand off", /^A802/);
  await holder.tap("Decline");
  await sees(giver, "A802 declined the handoff");
  expect((await handoffStates(county)).sort()).toEqual(["cancelled", "declined"]);
});

test("H3: a request runs out on time even with no signal", { tag: "@thorough" }, async ({ county }) => {
  const giver = await county.phone("Crew 1", { unit: "A801" });
  await county.officer.send("handoff.requested", await twoWaiting(county));
  await sees(giver, "Waiting for the duty officer");
  const minutes = (await county.officer.state()).plan.handoff?.expires_minutes ?? 0;
  await giver.goOffline();
  await giver.page.clock.setSystemTime(Date.now() + (minutes + 1) * 60_000);
  await sees(giver, "The handoff from A801 to A802 expired");
});

test("H4: a full crew cannot be asked, but a handoff that already happened is recorded and flagged", async ({
  county,
}) => {
  const giver = await county.phone("Crew 1", { unit: "A801" });
  await twoWaiting(county);
  await county.waitingPatient("A802");
  await county.waitingPatient("A802");
  await taps(giver, "Hand off", /^A802.*Full/);
  await sees(giver, /A802 already holds 3 patients.*Choose another crew/);
  expect(await handoffStates(county)).toEqual([]);
  await taps(giver, "This already happened", "Record it");
  await expect.poll(() => flags(county)).toContain("over_capacity");
});

test("H5: when two crews take one patient, both keep the patient until an officer settles it", async ({ county }) => {
  const later = await county.phone("Crew 3", { unit: "A803" });
  const terms = await twoWaiting(county);
  await county.waitingPatient("A803");
  for (const to_unit of ["A802", "A803"]) {
    const crew = await county.actor(`Tablet ${to_unit}`, "crew", "--unit", to_unit);
    await crew.send("handoff.accepted", { ...terms, handoff: v7(), to_unit, approved_by_radio: "Duty officer" });
  }
  await sees(later, "Two crews have this patient");
  await county.officer.send("custody.settled", { patient: terms.patients[0] ?? "", holder: "A802" });
  await expect(later.page.getByText("Two crews have this patient")).toBeHidden();
});

test("H7: with no signal the receiver names the officer who approved by radio", async ({ county }) => {
  const holder = await county.phone("Crew 2", { unit: "A802" });
  await county.officer.send("handoff.requested", await twoWaiting(county));
  await sees(holder, "Handoff from A801");
  await holder.goOffline();
  await taps(holder, "Approved by radio", "Accept");
  await sees(holder, "A duty officer must approve");
  await taps(holder, "Go back", "Approved by radio");
  await holder.page.getByLabel("Officer who approved").fill("EMS 1");
  await holder.tap("Accept");
  await expect(holder.page.getByRole("button", { name: /^Transfer this patient/ })).toHaveCount(2);
  await holder.goOnline();
  expect((await county.officer.state()).handoffs).toMatchObject([{ state: "accepted", approved_by_radio: "EMS 1" }]);
});

test("a request that the server refuses is taken off the screen and explained", { tag: "@thorough" }, async ({
  county,
}) => {
  const giver = await county.phone("Crew 1", { unit: "A801" });
  await twoWaiting(county);
  await giver.page.route("**/sync", async (route) => {
    if (route.request().postData()?.includes("handoff.requested")) await raiseLevel(county, "normal");
    await route.continue();
  });
  await taps(giver, "Hand off", /^A802/);
  await sees(giver, "Refused: Handoff from A801 to A802 requested");
  await expect(giver.page.getByRole("button", { name: "Cancel request" })).toBeHidden();
  await giver.tap("Got it");
  await expect(giver.page.getByText("Refused:")).toBeHidden();
});
