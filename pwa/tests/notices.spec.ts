import { createECDH, randomBytes } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import type { Page } from "@playwright/test";
import { test as base, DESKTOP, expect, expectAccessible } from "./harness";

interface FarEnd {
  host: string;
  status: number;
  calls: string[];
}

/** A push service or a webhook's receiver, on loopback. */
const test = base.extend<{ farEnd: FarEnd }>({
  farEnd: async ({ county: _ }, use) => {
    const farEnd: FarEnd = { host: "", status: 201, calls: [] };
    const server = createServer((request, response) => {
      farEnd.calls.push(request.url ?? "");
      response.writeHead(farEnd.status).end();
    }).listen(0, "127.0.0.1");
    await once(server, "listening");
    farEnd.host = `127.0.0.1:${(server.address() as AddressInfo).port}`;
    await use(farEnd);
    server.close().closeAllConnections();
  },
});

test.use({
  plan: `name: Example County
time_zone: America/New_York
notices: {on_change: [{list: Command}]}
levels:
  - {id: green, name: Normal}
  - {id: red, name: Critical, when_any: [{measure: committed, at_least: 8}], notify: [{list: Chiefs}]}`,
});

/** Chromium would subscribe at Google's service, so a stand-in gives the loopback one. It also counts sounds. */
function standIn(subscription: object): void {
  const count = (name: string) => localStorage.setItem(name, String(Number(localStorage.getItem(name)) + 1));
  const made = {
    options: {},
    toJSON: () => subscription,
    unsubscribe: async () => localStorage.removeItem("subscribed"),
  } as unknown as PushSubscription;
  PushManager.prototype.getSubscription = async () => (localStorage.getItem("subscribed") ? made : null);
  PushManager.prototype.subscribe = async () => {
    count("subscribed");
    return made;
  };
  navigator.vibrate = () => {
    count("buzzes");
    return true;
  };
  const { start } = OscillatorNode.prototype;
  OscillatorNode.prototype.start = function (at) {
    count("notes");
    start.call(this, at);
  };
}

/** Runs in the worker. Listing the banners while one is on its way can make Chromium forget it, so the test waits. */
function countBanners(): void {
  const { showNotification } = ServiceWorkerRegistration.prototype;
  let banners = 0;
  ServiceWorkerRegistration.prototype.showNotification = async function (...banner) {
    await showNotification.apply(this, banner);
    Object.assign(self, { banners: ++banners });
  };
}

const counted = (page: Page, name: string) => () => page.evaluate((key) => Number(localStorage.getItem(key)), name);

test("a crew turns alerts on, hears an assignment, sees every push with the app closed, and goes off duty", async ({
  county,
  farEnd,
}) => {
  const admin = await county.actor("Notices admin", "admin");
  const crew = await county.phone("Crew 1", { unit: "A801", persistent: true });
  const { page, context, network } = crew;
  await admin.call("/notices/settings", { push: { subject: "ops@ems.example.org", hosts: [farEnd.host] } });
  const keys = {
    p256dh: createECDH("prime256v1").generateKeys("base64url"),
    auth: randomBytes(16).toString("base64url"),
  };
  await context.addInitScript(standIn, { endpoint: `http://${farEnd.host}/crew`, keys });
  await context.grantPermissions(["notifications"]);
  await crew.installed();
  await page.reload();

  await crew.tap(/Menu/);
  await crew.tap(/^Alerts/);
  await crew.tap("Turn on alerts");
  await expect(page.getByText("On", { exact: true })).toBeVisible();
  await expectAccessible(page);
  await county.officer.send("assignment.made", { assignment: "S1", unit: "A802", post: "North" });
  await county.officer.send("assignment.made", { assignment: "S2", unit: "A801", post: "North" });
  await expect.poll(() => farEnd.calls).toEqual(["/crew"]);
  await expect.poll(counted(page, "notes")).toBe(3);
  expect(await counted(page, "buzzes")()).toBe(1);

  const devtools = await context.newCDPSession(page);
  const registered = new Promise<string>((resolve) =>
    devtools.on(
      "ServiceWorker.workerRegistrationUpdated",
      ({ registrations: [first] }) => first && resolve(first.registrationId),
    ),
  );
  await devtools.send("ServiceWorker.enable");
  await page.goto("/NOTICES.txt");
  const shown = () =>
    page.evaluate(async () =>
      (await (await navigator.serviceWorker.ready).getNotifications())
        .map(({ title, body }) => `${title}: ${body}`)
        .sort(),
    );
  const [worker] = context.serviceWorkers();
  await worker?.evaluate(countBanners);
  for (const data of [JSON.stringify({ title: "<b>Critical</b>", body: "8 of 10", tag: "level" }), "not JSON"])
    await devtools.send("ServiceWorker.deliverPushMessage", {
      origin: network.url,
      registrationId: await registered,
      data,
    });
  await expect.poll(() => worker?.evaluate("self.banners")).toBe(2);
  await expect.poll(shown).toEqual(["<b>Critical</b>: 8 of 10", "Surgeline: Open Surgeline to see what has changed."]);

  const subscribed = counted(page, "subscribed");
  const before = await subscribed();
  await page.goto("/#/alerts");
  await expect.poll(subscribed).toBeGreaterThan(before);
  const told = page.waitForResponse("**/push/unsubscribe");
  await page.getByLabel("Off duty").check();
  await told;
  expect(await subscribed()).toBe(0);
  await county.officer.send("level.set", { level: "red", reason: "Test" });
  await crew.tap("Back");
  await expect(page.getByText("Critical").first()).toBeVisible();
  expect(await counted(page, "buzzes")()).toBe(1);

  await crew.tap("Back on duty");
  await expect.poll(subscribed).toBeGreaterThan(0);
  await crew.tap(/Menu/);
  await crew.tap(/^Sign out/);
  await expect(page.getByLabel("User name")).toBeVisible();
  await expect.poll(subscribed).toBe(0);
});

test("an admin fills a list, sets a channel up, and sees and retries a failure", { tag: "@thorough" }, async ({
  county,
  farEnd,
}) => {
  const admin = await county.phone("Second admin", { role: "admin", ...DESKTOP });
  const { page } = admin;
  const name = "<img src=x onerror=alert(1)> Chief";
  await admin.tap("Lists");
  await expect(page.getByText("nobody is on it")).toHaveCount(2);
  await admin.tap("Add a recipient");
  await admin.tap("Chiefs");
  await page.getByLabel("Name", { exact: true }).fill(name);
  await admin.tap("Text");
  await page.getByLabel("Phone number").fill("555");
  await admin.tap("Save");
  await expect(page.getByRole("alert")).toContainText("not a phone number");
  await page.getByLabel("Phone number").fill("301 555 0142");
  await admin.tap("Save");
  await expect(page.getByRole("region", { name: "Chiefs" })).toContainText(name);
  await expect(page.getByText("No text gateway is set up")).toBeVisible();
  await admin.tap("Import lists");
  const buffer = Buffer.from("list,address\nCommand,desk@ems.example.org\n");
  await page.locator("input[type=file]").setInputFiles({ name: "lists.csv", mimeType: "text/csv", buffer });
  await admin.tap("Import 1");
  await expect(page.getByRole("region", { name: "Command" })).toContainText("desk@ems.example.org");
  await expectAccessible(page);

  await admin.tap("Notices");
  await admin.tap(/^Text gateway/);
  await page.getByLabel("Gateway address").fill(`http://${farEnd.host}/sms`);
  await page.getByLabel("From").fill("301 555 0100");
  await expectAccessible(page);
  await admin.tap("Save");
  await expect(page.getByRole("button", { name: /^Text gateway/ })).toContainText(farEnd.host);
  farEnd.status = 400;
  await county.officer.send("level.set", { level: "red", reason: "Test" });
  const failures = page.getByRole("region", { name: "Not getting through" });
  await expect(failures).toContainText(`Text to ${name} (+13015550142)`);
  await expect(failures).toContainText("It answered 400");
  await expect(page.getByRole("navigation").getByRole("link", { name: /^Notices/ })).toHaveText("Notices 1");
  await page.setViewportSize({ width: 360, height: 740 });
  await expectAccessible(page);

  // The log goes on asking after more than one failure.
  await page.clock.install();
  let unanswered = 0;
  await page.route(/deliveries\?limit=200/, (asked) => (unanswered++ < 2 ? asked.abort() : asked.continue()));
  await expect.poll(() => page.clock.fastForward(3000).then(() => unanswered)).toBeGreaterThan(2);

  farEnd.status = 201;
  await admin.tap(/^Retry to/);
  await admin.tap("Send a test");
  await admin.tap("Text");
  await page.getByLabel("Phone number").fill("301 555 0143");
  await admin.tap("Send");
  await expect(page.getByRole("region", { name: "Recent" }).getByText("Sent", { exact: true })).toHaveCount(2);
  await expect(failures).toContainText("No failures");
  expect(farEnd.calls).toEqual(["/sms", "/sms", "/sms"]);
});
