import { expect, minutesAgo, test } from "../harness";
import { flags, logged, raiseLevel, sees, taps, unitOf } from "../harness/scenes";
import { card, officerPhone, press, queue, visit } from "./scenes";

test("the bay's proposal goes for approval in one tap, and an officer's tap approves it too", async ({ county }) => {
  const chief = await county.phone("Chief", { role: "chief" });
  const officer = await officerPhone(county);
  await raiseLevel(county);
  await queue(county, "A801", "A802", "A803");
  const states = async () => (await county.officer.state()).handoffs.map(({ state }) => state).sort();
  await visit(chief, "bay/H1");
  await sees(chief, "A801 and A802 to A803: frees 2");
  await chief.tap("Send for approval");
  await expect.poll(states).toEqual(["requested", "requested"]);
  const cancels = chief.page.getByRole("button", { name: "Cancel handoff" });
  for (const left of [1, 0]) {
    await cancels.last().click();
    await expect(cancels).toHaveCount(left);
  }
  await visit(officer, "bay/H1");
  await sees(officer, "A801 and A802 to A803: frees 2");
  await officer.tap("Request and approve");
  await expect.poll(states).toEqual(["approved", "approved", "cancelled", "cancelled"]);
});

test("H3: a handoff started by hand is stopped by the rules, in words", { tag: "@thorough" }, async ({ county }) => {
  const officer = await officerPhone(county);
  await queue(county, "A801", "A802");
  await visit(officer, "bay/H1");
  await press(card(officer, "A802"), "Hand off");
  await officer.tap("A801 · 2 free");
  await sees(officer, "Handoffs start at Level I.");
  const request = officer.page.getByRole("dialog").getByRole("button", { name: "Request and approve" });
  await expect(request).toBeDisabled();
  await raiseLevel(county);
  await request.click();
  await expect
    .poll(async () => (await county.officer.state()).handoffs)
    .toMatchObject([{ from_unit: "A802", to_unit: "A801", state: "approved" }]);
});

test("H8: a crowded hospital prompts for a chief, whose home becomes its bay", async ({ county }) => {
  const chief = await county.phone("Chief", { role: "chief" });
  const officer = await officerPhone(county);
  await raiseLevel(county);
  await queue(county, "A803", "A801", "A804", "A802");
  await expect(card(officer, "Riverside General")).toContainText("Send a duty officer or a battalion chief here.");
  await taps(chief, /^Riverside General/, "Check in");
  await expect(card(officer, "Riverside General")).toContainText(/Chief is here.*The plan says/);
  await chief.page.goto("/");
  await expect(chief.page.getByRole("heading", { level: 3 })).toHaveText(["A803", "A801", "A804", "A802"]);
  await chief.tap("Check out");
  await sees(chief, "Units at hospitals");
});

test("H1: a chief with no signal works the bay, and it all arrives with its times", async ({ county }) => {
  const chief = await county.phone("Chief", { role: "chief" });
  await raiseLevel(county);
  await queue(county, "A801", "A802", "A803");
  await county.officer.send("unit.status", { unit: "A805", status: "transporting", hospital: "H1" }, minutesAgo(20));
  await visit(chief, "bay/H1");
  await expect(card(chief, "A805")).toBeVisible();
  await chief.goOffline();
  await taps(chief, "Check in", "Send for approval", "Arrived", "5 min earlier", "Save arrival", "Log contact");
  await chief.page.getByLabel("What was said").fill("Two beds in ten minutes");
  await taps(chief, "Save contact", "Set diversion");
  await expect(chief.page.getByRole("button", { name: "Send for approval" })).toHaveCount(0);
  await press(card(chief, "A803"), "Transfer of care");
  await chief.tap("Save transfer of care");
  await press(card(chief, "A803"), "Clear");
  await chief.tap("Save clear");
  await expect(card(chief, "A803")).toHaveCount(0);
  await chief.page.goto("/");
  await expect(card(chief, "A805")).toContainText(/arrived.*[5-9] min/);
  expect(await logged(county, "hospital.visited")).toEqual([]);
  await chief.goOnline();
  const { hospitals, handoffs, inbox, server_time } = await county.officer.state();
  expect(hospitals.find(({ id }) => id === "H1")).toMatchObject({
    units: [{ id: "A801" }, { id: "A802" }, { id: "A805" }],
    present: [{ name: "Chief" }],
    last_contact: { by: "Chief" },
    diversion_until: expect.any(String),
  });
  expect([handoffs.length, inbox.length]).toEqual([2, 0]);
  const arrived = Date.parse((await unitOf(county, "A805"))?.arrived_at ?? "");
  expect(Date.parse(server_time) - arrived).toBeGreaterThanOrEqual(5 * 60_000);
});

test("a unit that has transferred its patient is marked, and one that never had a patient is not", {
  tag: "@thorough",
}, async ({ county }) => {
  const chief = await county.phone("Chief", { role: "chief" });
  await raiseLevel(county);
  const [, transferred = ""] = await queue(county, "A801", "A802");
  await county.officer.send("unit.status", { unit: "A804", status: "at_hospital", hospital: "H1" });
  await county.officer.send("patient.transferred", { patient: transferred, hospital: "H1" });
  const tiles = card(chief, "Riverside General").getByRole("listitem");
  await expect(tiles).toHaveText([/A801.*Long delay\s*$/, /A802.*No patient/, /A804 \d min\s*$/]);
  await taps(chief, "Riverside General", /^A802/);
  await expect(card(chief, "A802")).toBeFocused();
  await expect(card(chief, "A802")).toContainText(/No patient since .*\d\d:\d\d/);
});

test("H6: clearing a unit that holds a patient is warned of first, then flagged", async ({ county }) => {
  const officer = await officerPhone(county);
  await queue(county, "A801");
  await visit(officer, "bay/H1");
  await officer.tap("Clear");
  await sees(officer, "A801 still holds 1 patient");
  await officer.tap("This already happened");
  await expect.poll(() => flags(county)).toEqual(["cleared_with_patient"]);
});

test("a form stays open, with its typing, when the unit that it is about leaves the bay", { tag: "@thorough" }, async ({
  county,
}) => {
  const officer = await officerPhone(county);
  await queue(county, "A801");
  await visit(officer, "bay/H1");
  await officer.tap("Transfer of care");
  await officer.page.getByLabel("Received by").fill("Charge nurse");
  await county.officer.send("unit.status", { unit: "A801", status: "available" });
  await sees(officer, "No unit is here.");
  await expect(officer.page.getByLabel("Received by")).toHaveValue("Charge nurse");
});
