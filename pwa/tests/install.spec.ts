import { expect, test } from "./harness";
import { sees, taps, transport, unitOf } from "./harness/scenes";

test("a version with one wrong file is not installed at all", async ({ county }) => {
  const phone = await county.device();
  await phone.context.route("**/boards.js", (route) =>
    route.fulfill({ contentType: "text/javascript", body: "// cut off" }),
  );
  await phone.page.route("**/blank", (route) => route.fulfill({ contentType: "text/html", body: "" }));
  await phone.page.goto("/blank");
  const install = () =>
    phone.page.evaluate(async () => {
      const worker = (await navigator.serviceWorker.register("/sw.js")).installing;
      await new Promise((changed) => worker?.addEventListener("statechange", changed));
      return { failed: worker?.state === "redundant", caches: (await caches.keys()).length };
    });
  expect(await install()).toEqual({ failed: true, caches: 0 });
  await phone.context.unrouteAll();
  expect(await install()).toEqual({ failed: false, caches: 1 });
});

test("a page that the service worker missed joins it, so that it can load the rest offline", {
  tag: "@thorough",
}, async ({ county }) => {
  const crew = await county.phone("Crew 1", { unit: "A801" });
  await crew.installed();
  const devtools = await crew.context.newCDPSession(crew.page);
  await Promise.all([crew.page.waitForEvent("load"), devtools.send("Page.reload", { ignoreCache: true })]);
  await crew.goOffline();
  expect(await crew.page.evaluate(async () => (await fetch("/nosignal.js")).ok)).toBe(true);
});

test("a new version waits while a form is open, and takes over with the outbox whole", { tag: "@thorough" }, async ({
  county,
}) => {
  const crew = await county.phone("Crew 1", { unit: "A801" });
  await transport(county, crew, "A801");
  await crew.installed();
  await crew.page.route("**/sync", (route) => route.abort());
  await taps(crew, "Arrived at hospital", "Short form", "Fall");
  await sees(crew, "Draft kept");
  // To the browser, the same worker at another address is a new version.
  await crew.page.evaluate(() => navigator.serviceWorker.register("/sw.js?next").then(() => {}));
  await crew.tap("Menu");
  await sees(crew, "Update Surgeline");
  await Promise.all([crew.page.waitForEvent("load"), crew.tap(/^Update Surgeline/)]);
  await expect(crew.page.getByLabel("Chief complaint")).toHaveValue("Fall");
  await sees(crew, "1 waiting");
  await crew.page.unrouteAll();
  await crew.goOnline();
  expect((await unitOf(county, "A801"))?.status).toBe("at_hospital");
});
