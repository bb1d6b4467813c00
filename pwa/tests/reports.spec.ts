import { readFile } from "node:fs/promises";
import { expect, expectAccessible, minutesAgo, test } from "./harness";

test("a chief reads a period's report on a phone, and downloads the same figures", async ({ county }) => {
  const arrived = minutesAgo(50);
  const transferred = new Date(Date.parse(arrived) + 40 * 60_000).toISOString();
  const patient = await county.waitingPatient("A801", { at: arrived });
  await county.officer.send("patient.transferred", { patient, hospital: "H1" }, transferred);
  await county.officer.send("level.set", { level: "I", reason: "=Storm <b>warning</b>" });
  const chief = await county.phone("Duty chief", { role: "chief" });
  const { page } = chief;
  await page.goto("/#/reports");

  const offload = page.getByRole("table", { name: "Offload", exact: true });
  const row = offload.getByRole("row", { name: /Riverside General/ });
  await expect(row.getByRole("cell")).toHaveText(["Riverside General", "1", "40.0", "40.0", "0.0"]);
  await expect(page.getByRole("img", { name: "A chart of the table Offloads, by length" })).toBeVisible();
  await page.getByText("Episode 1: Level I").click();
  await expect(page.getByRole("table", { name: "Episode timeline" })).toContainText("=Storm <b>warning</b>");
  await expectAccessible(page);

  const [file] = await Promise.all([page.waitForEvent("download"), chief.tap("CSV of the whole report")]);
  expect(file.suggestedFilename()).toMatch(/^surgeline-report-[\d-]+-to-[\d-]+\.csv$/);
  const csv = await readFile(await file.path(), "utf8");
  expect(csv).toContain((await row.getByRole("cell").allTextContents()).join(","));
  expect(csv).toContain("'=Storm");

  await page.getByLabel("Section", { exact: true }).selectOption("episodes");
  await expect(offload).toHaveCount(0);
  await expect(page.getByRole("table", { name: "Episode timeline" })).toBeVisible();

  await chief.tap("Last month");
  await page.getByLabel("First day").fill("2099-01-01");
  await expect(page.getByText("before it starts on 2099-01-01")).toBeVisible();
});
