import { visit } from "../boards/scenes";
import { expect, expectAccessible, type Phone, test } from "../harness";
import { PASSWORD } from "../harness/phone";
import { sees, taps } from "../harness/scenes";
import { codeOf } from "./authenticator";
import { Provider } from "./provider";

async function confirm(phone: Phone, code: string): Promise<void> {
  await phone.page.getByLabel("Code", { exact: true }).fill(code);
  await phone.tap("Confirm");
}

/** Scans the key on the screen, and gives the recovery codes. */
async function setUpFactor(phone: Phone): Promise<string[]> {
  const key = await phone.page.locator(".factor-key").innerText();
  await expectAccessible(phone.page);
  await confirm(phone, codeOf(key));
  await sees(phone, "Your second factor is set up");
  const codes = await phone.page.locator(".factor-codes li").allInnerTexts();
  await expectAccessible(phone.page);
  await phone.tap("I have kept them");
  return codes;
}

async function enterPassword(phone: Phone, user: string): Promise<void> {
  await phone.page.getByLabel("User name").fill(user);
  await phone.page.getByLabel("Password").fill(PASSWORD);
  await phone.tap("Sign in");
}

test("an admin sets up a second factor and requires it of a colleague", { tag: "@thorough" }, async ({ county }) => {
  const admin = await county.phone("Admin 1", { role: "admin" });
  const colleague = await county.phone("Admin 2", { role: "admin" });
  await visit(admin, "signin");
  await taps(admin, /^Set up your second factor/, "Continue");
  const [recovery = ""] = await setUpFactor(admin);
  await taps(admin, /^For every admin/, "Require it");
  await sees(admin, "Required");

  await colleague.tap("Sign in again");
  await enterPassword(colleague, "admin-2");
  await setUpFactor(colleague);
  await colleague.synced();

  await taps(admin, "Menu", "Sign out");
  await enterPassword(admin, "admin-1");
  await confirm(admin, "12345");
  await sees(admin, "That code is wrong");
  await expectAccessible(admin.page);
  await confirm(admin, recovery);
  await admin.synced();
  await visit(admin, "audit");
  await admin.page.getByLabel("What").selectOption("set up second factor");
  await expect(admin.page.getByRole("main").locator(".list .row-title")).toHaveText([/^Admin 2/, /^Admin 1/]);
  await admin.page.getByLabel("Who").selectOption({ label: "Admin 1 (admin-1)" });
  await expect(admin.page.getByRole("main").locator(".list .row-title")).toHaveText([/^Admin 1/]);
  await expectAccessible(admin.page);
});

test("someone from the provider is linked by an admin, and then signs in with no token in an address", {
  tag: "@thorough",
}, async ({ county }) => {
  const provider = await new Provider().open();
  try {
    await county.account("Crew 1");
    const phone = await county.phone("Admin 1", { role: "admin" });
    const { page } = phone;
    const addresses: string[] = [];
    page.on("request", (request) => addresses.push(request.url()));
    await visit(phone, "signin");
    await phone.tap(/^Set up single sign-on/);
    for (const [label, text] of Object.entries({ Name: "County", Issuer: provider.url, "Client ID": "surgeline" }))
      await page.getByLabel(label, { exact: true }).fill(text);
    await expectAccessible(page);
    await phone.tap("Check and save");
    await sees(phone, "Nobody has come yet");

    await taps(phone, "Menu", "Sign out", "Sign in with County", "Give up");
    await sees(phone, "did not sign you in");
    await taps(phone, "Go back", "Sign in with County", "Go on");
    await sees(phone, "Ask an administrator to link you");
    expect(page.url()).not.toContain("code=");
    await phone.tap("Go back");
    await phone.signIn("admin-1");
    await visit(phone, "signin");
    await phone.tap(/^Medic <b>7<\/b>/);
    await page.getByLabel("Signs in as").selectOption({ label: "Crew 1 (crew-1), Crew" });
    await phone.tap("Save");
    await sees(phone, "Signs in as Crew 1");

    await taps(phone, "Menu", "Sign out", "Sign in with County", "Go on");
    await phone.synced();
    await expect(page.locator(".bar-who")).toContainText("Crew 1");
    expect(addresses.filter((address) => /eyJ|_token/.test(address))).toEqual([]);
  } finally {
    provider.close();
  }
});
