import { DESKTOP, expect, minutesAgo, test } from "../harness";
import { logged, raiseLevel, sees, taps } from "../harness/scenes";
import { card, crewOf, dispute, leaveAlone, officerPhone, queue, region, termsOf, visit } from "./scenes";

test("H3: an officer approves or denies a handoff in one tap from the first screen", async ({ county }) => {
  const officer = await officerPhone(county);
  await raiseLevel(county);
  const [first = "", , third = ""] = await queue(county, "A801", "A802", "A803");
  await (await crewOf(county, "A801")).send("handoff.requested", termsOf("A801", "A802", first));
  const decisions = region(officer, "Needs your decision");
  await expect(decisions).toContainText(/1 h 1\d min · Long delay/);
  await expect(decisions).toContainText("A802 holds 1 patient. This makes 2 of 3.");
  await expect(officer.page.getByRole("link", { name: "Board 1" })).toBeVisible();
  await officer.tap("Approve");
  await sees(officer, "Handoff approved: A801 to A802");
  await (await crewOf(county, "A803")).send("handoff.requested", termsOf("A803", "A802", third));
  await expect(decisions).toContainText("A802 holds 1 patient and is to take 1 more. This makes 3 of 3.");
  await officer.tap("Deny");
  await sees(officer, "Nothing is waiting");
  await officer.synced();
  const { handoffs } = await county.officer.state();
  expect(handoffs.map((each) => `${each.from_unit} ${each.state}`).sort()).toEqual(["A801 approved", "A803 denied"]);
});

test("a handoff cannot be approved once the level has fallen below handoffs", { tag: "@thorough" }, async ({
  county,
}) => {
  const officer = await officerPhone(county);
  await raiseLevel(county);
  const [patient = ""] = await queue(county, "A801", "A802");
  await county.officer.send("handoff.requested", termsOf("A801", "A802", patient));
  await raiseLevel(county, "normal");
  await sees(officer, "Handoffs start at Level I.");
  await expect(officer.page.getByRole("button", { name: "Approve" })).toBeDisabled();
});

test("a double tap approves one handoff, and not the one that slides into its place", { tag: "@thorough" }, async ({
  county,
}) => {
  const officer = await officerPhone(county);
  await raiseLevel(county);
  const [first = "", second = ""] = await queue(county, "A801", "A802", "A803");
  await county.officer.send("handoff.requested", termsOf("A801", "A803", first));
  await county.officer.send("handoff.requested", termsOf("A802", "A803", second));
  const approvals = officer.page.getByRole("button", { name: "Approve" });
  await expect(approvals).toHaveCount(2);
  await approvals.first().click();
  await expect(approvals).toHaveCount(1);
  await approvals.evaluate((button) => button.dispatchEvent(new MouseEvent("click", { bubbles: true, detail: 2 })));
  await officer.tap("Deny");
  await expect
    .poll(async () => (await county.officer.state()).handoffs.map(({ state }) => state).sort())
    .toEqual(["approved", "denied"]);
});

test("a dispatcher and a chief see the first screen without what they may not do", { tag: "@thorough" }, async ({
  county,
}) => {
  const dispatcher = await county.phone("Dispatcher", { role: "dispatcher", ...DESKTOP });
  const chief = await county.phone("Chief", { role: "chief", ...DESKTOP });
  await raiseLevel(county);
  const [patient = ""] = await queue(county, "A801", "A802");
  await (await crewOf(county, "A801")).send("handoff.requested", termsOf("A801", "A802", patient));
  await dispatcher.tap("Board");
  for (const phone of [dispatcher, chief]) {
    await sees(phone, "Waiting for a duty officer.");
    await expect(card(phone, "Riverside General").getByRole("listitem")).toHaveText([
      /A801.*Long delay/,
      /A802.*Delayed/,
    ]);
    await expect(phone.page.getByRole("button", { name: /Approve|Deny/ })).toHaveCount(0);
    await expect(phone.page.getByRole("link", { name: /Inbox|Log/ })).toHaveCount(0);
  }
  await expect(dispatcher.page.getByRole("button", { name: "Cancel handoff" })).toHaveCount(0);
  await taps(chief, "Cancel handoff", "Fleet", /^A805/);
  await sees(chief, "Set status");
  await expect(chief.page.getByRole("button", { name: "Assign", exact: true })).toHaveCount(0);
  await sees(dispatcher, "Nothing is waiting");
});

test("H5: an officer settles a custody dispute, and the chain says so", async ({ county }) => {
  const officer = await officerPhone(county);
  await raiseLevel(county);
  const patient = await dispute(county);
  await officer.tap("A803 has the patient");
  await expect(officer.page.getByText("Custody in dispute")).toHaveCount(0);
  await officer.synced();
  const { patients } = await county.officer.state();
  expect(patients.find(({ id }) => id === patient)).toMatchObject({ holder: "A803", contested_by: [] });
  await visit(officer, `patients/${patient}`);
  await sees(officer, "Duty officer settled custody with A803");
  await sees(officer, "Ankle injury");
  const [download] = await Promise.all([officer.page.waitForEvent("download"), officer.tap("Download PDF")]);
  const bytes = Buffer.concat(await (await download.createReadStream()).toArray());
  expect(bytes.subarray(0, 5).toString()).toBe("%PDF-");
});

test("F3: a patient left alone shows with a clock on every board until a unit arrives", async ({ county }) => {
  const officer = await officerPhone(county, DESKTOP);
  await leaveAlone(county);
  const strip = region(officer, "Patients waiting alone");
  for (const screen of ["Hospitals", "Fleet", "Level", "Log", "Board"]) {
    await officer.tap(screen);
    await expect(strip).toContainText(/alone for 1\d min.*left by E811. No unit is on the way/);
  }
  await taps(officer, "Open call C7", "Show address");
  await sees(officer, "Front porch");
  await officer.tap("Assign a unit");
  await officer.page.getByLabel("Unit", { exact: true }).selectOption("A804");
  await officer.tap("Send assignment");
  await expect(strip).toContainText("On the way: A804");
  await officer.synced();
  await county.officer.send("unit.status", { unit: "A804", status: "on_scene", incident: "C7" });
  await expect(strip).toHaveCount(0);
});

test("F5, F6, H5: requests from a scene and a patient marked worse reach the first screen", async ({ county }) => {
  const officer = await officerPhone(county);
  const [patient = ""] = await queue(county, "A801");
  await county.officer.send("patient.worsened", { patient });
  for (const incident of ["C1", "C2"]) await county.officer.send("incident.opened", { incident });
  await county.officer.send("responder.priority_requested", { unit: "E811", incident: "C1", acuity: 2 });
  await county.officer.send("responder.suggested", { unit: "E811", incident: "C2", resource: "Wheelchair van" });
  await expect(region(officer, "Needs your decision").getByRole("heading")).toHaveText([
    "Needs your decision",
    "Priority 1 requested",
    "Patient marked worse",
    "Transport suggested",
  ]);
});

test("H2: overdue reports come first, and an officer marks one filed", async ({ county }) => {
  const officer = await officerPhone(county);
  await county.waitingPatient("A801");
  await county.waitingPatient("A802", { at: minutesAgo(25 * 60) });
  await officer.tap("1 report overdue");
  await expect(officer.page.getByRole("listitem")).toHaveText([/A802.*Overdue by 1 h/, /A801/]);
  await officer.tap("Mark filed: A802, call C-A802");
  await expect(officer.page.getByRole("listitem")).toHaveText([/A801/]);
  await officer.synced();
  expect(await logged(county, "report.filed")).toHaveLength(1);
});
