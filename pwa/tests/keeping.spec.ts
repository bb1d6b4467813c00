import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, expectAccessible, test } from "./harness";
import { Server } from "./harness/process";
import { sees, taps } from "./harness/scenes";

test("an admin sees a failing backup, and is told what a retention period would erase", { tag: "@thorough" }, async ({
  county,
}) => {
  const admin = await county.phone("Second admin", { role: "admin" });
  const { page } = admin;
  await page.goto("/#/data");
  await sees(admin, "Not scheduled");
  await sees(admin, "Kept for ever");
  const days = page.getByLabel("Days to keep patient text");
  await days.fill("90");
  await admin.tap("Save");
  await sees(admin, "Kept 90 days");

  // No text here is a day old, so the count is given in the server's place.
  await page.route("**/keeping/retention?days=9", (route) => route.fulfill({ json: { records: 1200 } }));
  await days.fill("9");
  await admin.tap("Save");
  await expect(page.getByRole("dialog")).toContainText("The text of 1200 records will be erased now");
  await expectAccessible(page);
  await admin.tap("Leave it as it is");
  await sees(admin, "Kept 90 days");
  await taps(admin, "Save", "Erase it");
  await sees(admin, "Kept 9 days");

  const serveWith = async (folder: string) => {
    await county.server.stop();
    const flags = ["--data", county.data, "--backup-folder", folder, "--retention-days", "30"];
    county.server = await Server.start(["serve", ...flags], new URL(county.server.url).host);
    await page.reload();
  };
  writeFileSync(join(county.folder, "unmounted"), "");
  await serveWith(join(county.folder, "unmounted", "backups"));
  await expect(page.getByRole("alert")).toContainText(/The last try failed.*unmounted/);
  await sees(admin, "Kept 30 days");
  await expect(days).toBeHidden();
  await expectAccessible(page);

  await serveWith(join(county.folder, "backups"));
  await sees(admin, "Last made and checked at");
});
