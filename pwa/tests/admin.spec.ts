import { readFileSync, rmSync } from "node:fs";
import { region, visit } from "./boards/scenes";
import { type County, DESKTOP, expect, expectAccessible, type Phone, test } from "./harness";
import { PASSWORD } from "./harness/phone";
import { surgeline } from "./harness/process";
import { sees, taps } from "./harness/scenes";

const IPHONE = "Mozilla/5.0 (iPhone; CPU iPhone OS 17_4 like Mac OS X) AppleWebKit/605.1.15 Mobile/15E148 Safari/604.1";
const MARKUP = "<img src=x> & <b>Crew</b>";

async function fill({ page }: Phone, fields: Record<string, string>): Promise<void> {
  for (const [label, text] of Object.entries(fields)) await page.getByLabel(label, { exact: true }).fill(text);
}

const choose = ({ page }: Phone, label: string, name: string, text: string) =>
  page.getByLabel(label).setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(text) });

const sheet = ({ page }: Phone) => page.getByRole("dialog");

/** Starts the county again with no roster and nobody in it, and gives the link that `init` prints. */
async function emptied(county: County): Promise<string> {
  let link = "";
  await county.restart(async () => {
    rmSync(county.data, { recursive: true });
    link = await surgeline("init", "--data", county.data, "--plan", "charles");
  });
  return `/${new URL(link).hash}`;
}

test("the screens alone lead from init to an enrolled crew's first record", async ({ county }) => {
  const link = await emptied(county);
  const admin = await county.device();
  await admin.page.goto(link);
  await fill(admin, { "Your name": "Admin", "User name": "admin", Password: PASSWORD });
  await admin.tap("Create administrator");
  await sees(admin, "1 of 7 steps done");
  await expectAccessible(admin.page);

  await admin.tap("Import units");
  await choose(admin, "Choose a file", "units.csv", "unit,type,station\nA1,bls,1\nA2,hovercraft,1\n");
  await expect(sheet(admin).getByRole("alert")).toContainText(/Nothing was imported.*units\.csv, line 3.*hovercraft/);
  await choose(admin, "Another file", "units.csv", "unit,type,station\nA1,bls,1\nA2,als,1\nA3,bls,2\n");
  await sees(admin, "3 to add: A1, A2, A3");
  await taps(admin, "Import 3", "Add a hospital");
  await fill(admin, { Code: "H1", Name: "Riverside General" });
  await taps(admin, "Save hospital", "Yes, name the director");
  await fill(admin, { "Medical director who authorised it": "Medical director" });
  await admin.tap("Record the authorisation");
  await sees(admin, "Authorised by Medical director.");
  await admin.tap("Add a duty officer");
  await fill(admin, { Name: "Duty officer", "User name": "officer", Password: PASSWORD });
  await taps(admin, "Save person", "Add a crew member");
  await fill(admin, { Name: MARKUP, "User name": "crew1" });
  await taps(admin, "Save person", "People");
  await admin.page.getByLabel("Find a person").fill("not enrolled");
  await expect(admin.page.getByRole("button", { name: /Not enrolled|Duty officer/ })).toHaveText(/crew1/);
  await taps(admin, "Set-up", `Enrol ${MARKUP}`);
  const invitation = await sheet(admin)
    .getByText(/#enrol=/)
    .innerText();
  await expectAccessible(admin.page);

  const safari = await county.device({ userAgent: IPHONE });
  await safari.page.goto(`/${new URL(invitation).hash}`);
  await sees(safari, "Install the app first");
  expect(safari.page.url()).not.toContain("enrol");
  await safari.page.reload();
  const code = await safari.page.getByRole("code").innerText();
  await expectAccessible(safari.page);

  const installed = await county.device({ userAgent: IPHONE });
  await installed.page.goto("/");
  await installed.tap("I have a code");
  await fill(installed, { Code: code.toLowerCase() });
  await taps(installed, "Sign in", /^A2/);
  await sees(admin, `${MARKUP} is now signed in with Safari on iPhone.`);
  await admin.tap("Finish");
  await sees(admin, "Set-up is complete");
  await installed.synced();
  const log = await (await county.actor("Desk officer", "officer")).log();
  expect(log.at(-1)).toMatchObject({ kind: "crew.signed_on", author: MARKUP, result: "stored" });

  await safari.tap("Use the code in this browser instead");
  await expect(safari.page.getByRole("alert")).toContainText("already been used");
});

test("a plan's mistake is shown at its line, a good one is activated, and the old one comes back", async ({
  county,
}) => {
  const plan = (measure: string) => `name: <i>Example</i> County
time_zone: America/New_York
levels:
  - {id: green, name: Normal}
  - {id: red, name: Critical, when_any: [{measure: ${measure}, at_most: 12}]}
`;
  const admin = await county.phone("Second admin", { role: "admin", ...DESKTOP });
  await admin.tap("Plan");
  await choose(admin, "Upload a plan file", "county.yaml", plan("availible"));
  await expect(sheet(admin)).toContainText(/Line 5: unknown measure "availible"/);
  await choose(admin, "Upload it again", "county.yaml", plan("available"));
  await sees(admin, "The level would go from Normal to Critical");
  await sheet(admin)
    .getByText(/^\d+ changes/)
    .click();
  await sees(admin, /^Added .*are green, red/);
  expect((await county.officer.state()).level.id).toBe("normal");
  await expectAccessible(admin.page);
  await admin.tap("Activate this plan");
  await expect(region(admin, "Versions")).toContainText(/Version 2 In force<i>Example<\/i> County/);
  expect((await county.officer.state()).level.id).toBe("red");
  await expectAccessible(admin.page);

  const [file] = await Promise.all([admin.page.waitForEvent("download"), admin.tap("Download version 2")]);
  expect(readFileSync(await file.path(), "utf8")).toBe(plan("available"));
  await taps(admin, "Go back to version 1", "Activate this plan");
  await expect(region(admin, "Versions")).toContainText("Version 3 In forcePrince George's County");
});

test("a revoked device is signed out until a new link, and a retired unit or person comes back", {
  tag: "@thorough",
}, async ({ county }) => {
  const crew = await county.phone("Crew 1");
  const admin = await county.phone("Second admin", { role: "admin" });
  await visit(admin, "devices");
  await sees(admin, "Crew 1");
  await expectAccessible(admin.page);
  await taps(admin, /^Crew 1/, "Revoke this device");
  await sees(crew, "Your sign-in has ended");
  await taps(admin, "People", /^Crew 1/, "Enrol a phone");
  await crew.page.goto(`/#enrol=${await sheet(admin).getByRole("code").innerText()}`);
  await crew.tap("Sign in on this device");
  await crew.synced();

  await taps(admin, "Close", "Roster", /^A801/, "Retire unit");
  await expect(region(admin, "Retired")).toContainText("A801");
  await expect(crew.page.getByRole("button", { name: /^A801/ })).toHaveCount(0);
  await expectAccessible(admin.page);
  await admin.tap("Add a unit");
  await fill(admin, { Unit: "A801" });
  await admin.page.getByLabel("Type").selectOption("engine");
  await admin.tap("Save unit");
  await sees(admin, "A801 is already on the roster, retired.");
  await taps(admin, "Close", /^A801/, "Bring back");
  await expect(crew.page.getByRole("button", { name: /^A801/ })).toContainText("BLS ambulance");

  await taps(admin, "People", /^Crew 1/, "Edit");
  await fill(admin, { Name: "Crew 9" });
  await taps(admin, "Save person", /^Crew 9/, "Retire", "Retire");
  await expect(region(admin, "Retired")).toContainText("Crew 9");
  await taps(admin, /^Crew 9/, "Bring back", "Bring back");
  await expect(region(admin, "Retired")).toHaveCount(0);
  await taps(admin, /^Crew 9/, "Set a password");
  await fill(admin, { "New password": "another long password" });
  await admin.tap("Set password");
  await sees(admin, "Crew 9 has a new password");
  await crew.tap("Sign in again");
  await fill(crew, { Password: "another long password" });
  await crew.tap("Sign in");
  await crew.synced();

  const script = await county.actor("Script", "admin");
  for (let each = 0; each < 230; each++) await script.call("/roster", { stations: [{ id: "1", name: `No. ${each}` }] });
  await script.call("/accounts", { user: "newest", name: "Newest", role: "crew" });
  await visit(admin, "audit");
  const entries = admin.page.getByRole("main").getByRole("listitem");
  await expect(entries.first()).toContainText(/added person.*newest/);
  await taps(admin, "Show earlier entries", "Show earlier entries");
  await sees(admin, "Second admin: revoked device");
  await expect(entries.filter({ hasText: /station 1 (added|changed)/ })).toHaveCount(230);
});
