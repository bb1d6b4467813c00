import { readFile } from "node:fs/promises";
import { expect, expectAccessible, test } from "./harness";

test.use({
  plan: `name: Example County
time_zone: America/New_York
levels: [{id: green, name: Normal}, {id: red, name: Critical, when_any: [{measure: available, at_most: 0}]}]`,
});

// Both units are out from 08:30 to 10:00, and M1 is at the hospital from 09:00.
const EXPORT = `Unit,Destination,Went,At Hospital,Clear
M1,<b>Mercy</b>,01/02/2026 08:00,01/02/2026 09:00,01/02/2026 10:00
M2,,01/02/2026 08:30,,01/02/2026 12:00
M3,,01/02/2026 09:00,,
`;

test("a chief drops an export, answers what it leaves in doubt, and takes the page away", async ({ county }) => {
  const chief = await county.phone("Duty chief", { role: "chief" });
  const { page } = chief;
  await page.goto("/#/whatif");
  await page.getByLabel("Transport units").fill("2");
  const dataTransfer = await page.evaluateHandle((text) => {
    const dragged = new DataTransfer();
    dragged.items.add(new File([text], "january.csv"));
    return dragged;
  }, EXPORT);
  await page.getByText("Drop a CAD export here").dispatchEvent("drop", { dataTransfer });
  await expect(page.getByRole("heading", { name: "Which column is the time of dispatch?" })).toBeVisible();
  await chief.tap("Went");
  await chief.tap("Day first");

  await expect(page.getByText("january.csv, 1 Feb 2026 08:00 to 1 Feb 2026 12:00")).toBeVisible();
  const capped = page.locator("section", { has: page.getByRole("heading", { name: /^Turnaround capped at 20 min/ }) });
  await expect(capped.getByRole("row", { name: /Critical/ })).toHaveText(/0\.8 h.*0\.7 h less/);
  await expect(page.getByText("<b>Mercy</b>")).toBeVisible();
  await expect(page.getByText("Rows not used in full: 1.")).toBeVisible();
  await page.getByText("Another plan, the time zone, or a map").click();
  await expectAccessible(page);

  const [saved] = await Promise.all([page.waitForEvent("download"), chief.tap("Download as a page")]);
  const body = await readFile(await saved.path());
  const viewer = await page.context().newPage();
  await viewer.setContent(body.toString());
  await expect(viewer.getByRole("heading", { name: "<b>Mercy</b>" })).toBeVisible();
  await expectAccessible(viewer);
});
