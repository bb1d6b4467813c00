import { cpSync, rmSync } from "node:fs";
import { expect, test } from "./harness";
import { dispatch, dispatched, logged, raiseLevel, sees, taps, transport, unitOf } from "./harness/scenes";

const HOUR = 3_600_000;

test("a record whose reply was lost is stored once", async ({ county }) => {
  const crew = await dispatched(county);
  await crew.page.route("**/sync", (route) => route.fetch().then(() => route.abort()), { times: 2 });
  await crew.tap("En route");
  await sees(crew, "Saved: en route");
  await crew.synced();
  expect(await logged(county, "unit.status")).toHaveLength(1);
});

test("a save that fails never says saved, and the form keeps its text", async ({ county }) => {
  const crew = await county.phone("Crew 1", { unit: "A801" });
  await transport(county, crew, "A801");
  await taps(crew, "Short form", "Fall");
  await sees(crew, "Draft kept");
  await crew.page.evaluate(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException("Full", "QuotaExceededError");
    };
  });
  await crew.tap("Save short form");
  await sees(crew, "Not saved: this device is full");
  await expect(crew.page.getByLabel("Chief complaint")).toHaveValue("Fall");
  expect(await logged(county, "shortform.completed")).toEqual([]);
});

test("a Wi-Fi sign-in page is neither a receipt nor the app", async ({ county }) => {
  const crew = await dispatched(county);
  await crew.installed();
  crew.network.portal();
  await Promise.all([crew.page.waitForResponse("**/sync"), crew.tap("En route")]);
  await sees(crew, "Saved: en route");
  await crew.page.reload();
  await sees(crew, "1 waiting");
  await crew.goOnline();
  expect((await unitOf(county, "A801"))?.status).toBe("en_route");
});

test("when a sign-in ends mid-form, work goes on and signing in sends it", async ({ county }) => {
  const crew = await county.phone("Crew 1", { unit: "A801" });
  await transport(county, crew, "A801");
  await crew.tap("Short form");
  const ended = { status: 401, json: { status: 401, code: "bad_token", title: "Unauthorized", detail: "Sign in." } };
  await crew.page.route(/\/(sync|auth\/refresh)$/, (route) => route.fulfill(ended));
  await taps(crew, "Fall", "Save short form");
  await sees(crew, "Your sign-in has ended");
  await crew.tap("Arrived at hospital");
  await sees(crew, "2 waiting");
  await crew.page.unrouteAll();
  await crew.tap("Sign in again");
  await crew.signIn("crew-1");
  expect((await unitOf(county, "A801"))?.status).toBe("at_hospital");
});

test("records left by someone who signed out stay hidden and arrive under their name", { tag: "@thorough" }, async ({
  county,
}) => {
  const phone = await dispatched(county);
  await county.account("Crew 2");
  await phone.page.route("**/sync", (route) =>
    route.request().postData()?.includes("en_route") ? route.abort() : route.continue(),
  );
  await phone.tap("En route");
  await sees(phone, "1 waiting");
  await taps(phone, "Menu", /^Sign out/);
  await phone.signIn("crew-2");
  await taps(phone, "Menu", /^My records/);
  await sees(phone, "No records yet");

  const logout = phone.page.waitForResponse("**/auth/logout");
  await phone.page.unrouteAll();
  await logout;
  expect(await logged(county, "unit.status")).toMatchObject([
    { result: "stored", author: expect.stringMatching(/crew.1/i) },
  ]);
});

test("a phone whose clock is years off records true times", async ({ county }) => {
  const crew = await dispatched(county);
  await crew.page.clock.setSystemTime(Date.now() + 3 * 365 * 24 * HOUR);
  await crew.page.reload();
  await crew.synced();
  await crew.goOffline();
  await crew.tap("En route");
  await sees(crew, "1 waiting");
  await crew.goOnline();
  const [line] = await logged(county, "unit.status");
  expect(Math.abs(Date.parse(line?.at ?? "") - Date.now())).toBeLessThan(HOUR / 10);
  expect((await county.officer.state()).inbox).toEqual([]);
});

test("clocks are right after two hours' sleep, and the screen says how old it is", { tag: "@thorough" }, async ({
  county,
}) => {
  const crew = await county.phone("Crew 1", { unit: "A801" });
  await county.waitingPatient("A801");
  await sees(crew, "Testpatient");
  await crew.goOffline();
  await crew.page.clock.setSystemTime(Date.now() + 2 * HOUR + 60_000);
  await sees(crew, /Waiting 2 h 0\d min/);
  await sees(crew, /Offline 2 h 0\d min/);
});

test("a database that the system closed is reopened, and the save happens once", async ({ county }) => {
  const crew = await dispatched(county);
  await crew.page.evaluate(() => {
    const { transaction } = IDBDatabase.prototype;
    IDBDatabase.prototype.transaction = function (...args) {
      if (args[1] === "readwrite" && String(args[0]).includes("records")) {
        IDBDatabase.prototype.transaction = transaction;
        this.close();
      }
      return transaction.apply(this, args);
    };
  });
  await crew.tap("En route");
  await sees(crew, "Saved: en route");
  await crew.synced();
  expect(await logged(county, "unit.status")).toHaveLength(1);
});

test("a silent socket shows as stale within 45 s, then catches up", async ({ county }) => {
  const crew = await county.phone("Crew 1", { unit: "A801" });
  let silent = false;
  await crew.page.routeWebSocket("**/ws", (socket) =>
    socket.connectToServer().onMessage((frame) => silent || socket.send(frame)),
  );
  await crew.page.clock.install();
  await crew.page.reload();
  await crew.synced();
  silent = true;
  await raiseLevel(county, "II");
  await crew.page.clock.fastForward(44_000);
  await sees(crew, /^Offline/);
  silent = false;
  await crew.page.clock.fastForward(44_000);
  await expect(crew.page.getByRole("heading", { name: "Level II" })).toBeVisible();
});

test("a live update leaves the field and the focus alone, and a second assignment resets nothing", {
  tag: "@thorough",
}, async ({ county }) => {
  const crew = await county.phone("Crew 1", { unit: "A801" });
  await transport(county, crew, "A801");
  await crew.tap("Short form");
  await crew.page.getByLabel("Chief complaint").pressSequentially("Short of");
  const fetched = crew.page.waitForResponse("**/incidents/C2");
  await dispatch(county, "A801", "C2", "9 Second Street");
  await fetched;
  await crew.page.keyboard.type(" breath");
  await expect(crew.page.getByLabel("Chief complaint")).toHaveValue("Short of breath");
  await crew.tap("Back");
  await sees(crew, "9 Second Street");
  await sees(crew, "To Riverside General");
  await sees(crew, "Arrived at hospital");
});

test("a server restored from an older copy gets each acknowledged record again, once", async ({ county }) => {
  const crew = await dispatched(county);
  const copy = `${county.data}-copy`;
  await county.restart(() => cpSync(county.data, copy, { recursive: true }));
  await taps(crew, "En route", "On scene");
  await sees(crew, "Saved: on scene");
  await crew.goOnline();
  await crew.goOffline();
  await county.restart(() => {
    rmSync(county.data, { recursive: true });
    cpSync(copy, county.data, { recursive: true });
  });
  for (const id of ["C2", "C3", "C4"]) await county.officer.send("incident.opened", { incident: id });
  expect(await logged(county, "unit.status")).toEqual([]);

  await crew.goOnline();
  await expect.poll(() => logged(county, "unit.status")).toHaveLength(2);
  expect(await logged(county, "assignment.acknowledged")).toHaveLength(1);
  expect((await unitOf(county, "A801"))?.status).toBe("on_scene");
});
