import { DESKTOP, expect, test } from "../harness";
import { PASSWORD } from "../harness/phone";
import { sees, taps } from "../harness/scenes";
import { card, press, visit } from "./scenes";

test("a hospital sees only its own patients, live, and confirms transfer of care", async ({ county }) => {
  const nurse = await county.phone("Charge nurse", { role: "hospital", hospital: "H1" });
  await county.waitingPatient("A801", { hospital: "H2", last_name: "Elsewhere" });
  await county.waitingPatient("A802", { last_name: "Earlier" });
  const patient = await county.waitingPatient("A803", { last_name: "Later" });
  const names = nurse.page.getByRole("heading", { level: 3 });
  await expect(names).toHaveText(["Earlier", "Later"]);
  await county.officer.send("shortform.completed", {
    patient,
    form: { chief_complaint: "Chest pain", last_name: "Later" },
  });
  await county.officer.send("patient.worsened", { patient });
  await expect(card(nurse, "Later")).toContainText(/Marked worse.*Chest pain/);
  await expect(names).toHaveText(["Later", "Earlier"]);
  await press(card(nurse, "Later"), "Confirm transfer of care");
  await expect(names).toHaveText(["Earlier"]);
  await nurse.synced();
  expect((await county.officer.state()).patients.find(({ id }) => id === patient)?.holder).toBeNull();
  await visit(nurse, "fleet");
  await sees(nurse, "Your role has no such screen");
});

test("H9: a hospital sets, renews and ends its diversion, and the boards show its expiry", async ({ county }) => {
  const nurse = await county.phone("Charge nurse", { role: "hospital", hospital: "H1" });
  const dispatcher = await county.phone("Dispatcher", { role: "dispatcher" });
  const until = async () =>
    Date.parse((await county.officer.state()).hospitals.find(({ id }) => id === "H1")?.diversion_until ?? "");
  await dispatcher.tap("Hospitals");
  await nurse.tap("Set diversion");
  await sees(dispatcher, /On diversion until .*\d\d:\d\d/);
  const first = await until();
  await nurse.tap("Renew diversion");
  await expect.poll(until).toBeGreaterThan(first);
  await nurse.tap("End diversion");
  await expect(dispatcher.page.getByText(/On diversion/)).toHaveCount(0);
});

test("an admin adds a person who can sign in, and reads who opened a short form", { tag: "@thorough" }, async ({
  county,
}) => {
  const admin = await county.phone("Second admin", { role: "admin", ...DESKTOP });
  await county.waitingPatient("A801");
  await taps(admin, "People", "Add a person");
  const fields = { Name: "Charge nurse", "User name": "nurse", Password: "short" };
  for (const [label, text] of Object.entries(fields)) await admin.page.getByLabel(label, { exact: true }).fill(text);
  await admin.page.getByLabel("Role").selectOption("hospital");
  await admin.page.getByLabel("Hospital", { exact: true }).selectOption("H1");
  await admin.tap("Save person");
  await expect(admin.page.getByRole("alert")).toContainText(/password/i);
  await admin.page.getByLabel("Password").fill(PASSWORD);
  await admin.tap("Save person");
  await sees(admin, "nurse · Riverside General");
  const nurse = await county.device();
  await nurse.page.goto("/");
  await nurse.signIn("nurse");
  await sees(nurse, "Ankle injury");
  await taps(admin, "Audit trail");
  await sees(admin, /^Charge nurse: /);
});
