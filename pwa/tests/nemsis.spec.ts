import { readFile } from "node:fs/promises";
import { expect, expectAccessible, test } from "./harness";

test("a crew exports a NEMSIS draft once an admin has named the agency, answering what was not recorded", async ({
  county,
}) => {
  const admin = await county.phone("Second admin", { role: "admin" });
  await admin.page.goto("/#/nemsis");
  await admin.page.getByLabel("unique state id").fill("X-1");
  await admin.page.getByLabel("Agency number").fill("X1");
  await admin.page.getByLabel("State code").fill("24");
  await expectAccessible(admin.page);
  await admin.tap("Save");
  await expect(admin.page.getByText("Saved", { exact: true })).toBeVisible();

  const crew = await county.phone("Crew 1", { unit: "A801" });
  const patient = await county.waitingPatient("A801");
  await county.officer.send("patient.transferred", { patient, hospital: "H1" });
  await county.officer.send("unit.status", { unit: "A801", status: "available" });
  await crew.page.goto("/#/reports");
  await crew.tap("NEMSIS draft for A801");
  await crew.tap("Continue");
  const saved = crew.page.waitForEvent("download");
  await crew.page.getByText("Normal driving").click();
  const draft = await readFile(await (await saved).path(), "utf8");
  expect(draft).toContain("<ePatient.02>Testpatient</ePatient.02>");
  expect(draft).toContain("<eResponse.23>2223005</eResponse.23>");
});
