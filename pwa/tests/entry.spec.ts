import { expect, expectAccessible, test } from "./harness";
import { PASSWORD } from "./harness/phone";
import { sees, taps } from "./harness/scenes";

test("the setup link makes the first admin, and a wrong password is explained", { tag: "@thorough" }, async ({
  county,
}) => {
  const phone = await county.device();
  const { page } = phone;
  await page.goto(`/#setup=${county.setupCode}`);
  await page.getByLabel("Your name").fill("Administrator");
  await page.getByLabel("User name").fill("first");
  await page.getByLabel("Password").fill(PASSWORD);
  await phone.tap("Create administrator");
  await phone.synced();
  expect(page.url()).not.toContain(county.setupCode);
  await expect(page.getByText("DRILL")).toBeHidden();

  await taps(phone, "Menu", "Sign out");
  await page.getByLabel("User name").fill("first");
  await page.getByLabel("Password").fill("not the password");
  await phone.tap("Sign in");
  await expect(page.getByRole("alert")).toContainText(/password/i);
  await expectAccessible(page);
  await phone.signIn("first");
});

test.describe(() => {
  test.use({ plan: "demo" });

  test("two windows of one browser are two people in a drill", async ({ county }) => {
    const phone = await county.device();
    const first = phone.page;
    await first.goto("/");
    await sees(phone, "Call load");
    await expectAccessible(first);
    await phone.tap(/^(Ambulance crew|Crew)/);
    await sees(phone, "Status");
    await phone.tap("Menu");
    [phone.page] = await Promise.all([
      phone.context.waitForEvent("page"),
      phone.tap("Open another role in a new window"),
    ]);
    await phone.tap(/^Duty officer/);
    await expect(phone.page.locator(".bar-who")).toHaveText(/officer/i);
    await sees(phone, "DRILL");

    await first.reload();
    await expect(first.getByRole("link", { name: "Change status" })).toBeVisible();
    await expect(first.getByText("DRILL", { exact: true })).toBeVisible();
  });
});
