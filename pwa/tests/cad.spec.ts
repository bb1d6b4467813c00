import { DESKTOP, expect, expectAccessible, minutesAgo, test } from "./harness";

test.use({
  plan: `name: Example County
time_zone: America/New_York
levels: [{id: green}, {id: red, when_any: [{measure: committed, at_least: 8}]}]
dispatch: {feed_quiet_after: 1s}`,
});

test("an admin mends the CAD's mapping, and a dispatcher silences a link gone quiet", { tag: "@thorough" }, async ({
  county,
}) => {
  const cad = await county.actor("CAD", "feed");
  const message = { Rig: "A801", Code: "OS", at: minutesAgo(1) };
  await cad.call("/cad/messages", [{ unit: "A802", status: "OS", at: message.at }, { event: "heartbeat" }]);
  const admin = await county.phone("Administrator", { role: "admin", ...DESKTOP });
  const { page } = admin;
  await page.goto("/#/cad");
  await expect(page.getByText('The status "OS" is not known.')).toBeVisible();

  const mapping = "fields: {unit: Rig, status: Code}\nstatuses:\n  OS: on_scene\n";
  const buffer = Buffer.from(mapping.replace("on_scene", "onsite"));
  await page.getByLabel("Upload a mapping").setInputFiles({ name: "cad.yaml", mimeType: "text/plain", buffer });
  await expect(page.getByRole("alert")).toContainText('Line 3: unknown status "onsite"');
  await page.getByLabel("The CAD's field names").fill(mapping);
  await page.getByLabel("A message from the CAD").fill(JSON.stringify(message));
  await admin.tap("Try it");
  await expect(page.getByText("unit: A801, status: on_scene")).toBeVisible();
  const status = async () => (await county.officer.state()).units.find(({ id }) => id === "A801")?.status;
  expect(await status()).toBe("available");
  await expectAccessible(page);

  await admin.tap("Use this mapping");
  await expect(page.getByText("No problems")).toBeVisible();
  const dispatcher = await county.phone("Dispatcher", { role: "dispatcher" });
  await cad.call("/cad/messages", message);
  expect(await status()).toBe("on_scene");

  await dispatcher.page.goto("/#/cad");
  const warning = dispatcher.page.getByText("Every board is warning");
  await expect(warning).toBeVisible();
  await expect(dispatcher.page.getByLabel("Upload a mapping")).toBeHidden();
  await expectAccessible(dispatcher.page);
  await dispatcher.tap("We are not using a CAD link now");
  await expect(warning).toBeHidden();
});
