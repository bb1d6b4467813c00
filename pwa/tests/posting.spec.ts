import { readFileSync } from "node:fs";
import type { Desk } from "../src/wire/desk";
import { type County, DESKTOP, expect, expectAccessible, minutesAgo, test } from "./harness";
import { flags, logged, raiseLevel, sees, taps, unitOf } from "./harness/scenes";

const desk = (county: County) => county.officer.call<Desk>("/desk");
const dispatcherOf = (county: County) => county.phone("Dispatcher", { role: "dispatcher", ...DESKTOP });

/** Leaves two units, a level at which moves are due by day and by night. */
async function drawDown(county: County) {
  for (let n = 1; n <= 8; n++)
    await county.officer.send("unit.status", { unit: `A80${n}`, status: "on_scene", incident: `C${n}` });
}

test.describe("El Dorado", () => {
  test.use({ plan: "el-dorado" });

  test("a drawdown moves a unit, and its crew acknowledges with a route from no signal", async ({ county }) => {
    const [crew, dispatcher] = await Promise.all([county.phone("Crew 1", { unit: "M809" }), dispatcherOf(county)]);
    await drawDown(county);
    await dispatcher.tap(/^Posting: 2 moves due/);
    await sees(dispatcher, "0 of 2 covered");
    const post = (await desk(county)).posting?.moves.find(({ unit }) => unit === "M809")?.to;
    await dispatcher.tap("Send M809");
    await sees(dispatcher, "Not acknowledged");
    await sees(dispatcher, "1 of 2 covered, 1 only sent");
    await expectAccessible(dispatcher.page);

    await sees(crew, `Post at Station ${post}`);
    await sees(crew, "Stay within 5 min of the post.");
    await crew.goOffline();
    await crew.tap("Acknowledge");
    await crew.page.getByLabel("Which route will you take?").fill("Highway 50 west");
    await taps(crew, "Send route", /^Daily status check/);
    await crew.page.getByRole("group", { name: "Paramedics" }).getByRole("button", { name: "1" }).click();
    await crew.tap("Confirm status");
    await sees(crew, "This crew is below the minimum");
    await crew.tap("Go back");
    await crew.page.getByRole("group", { name: "Paramedics" }).getByRole("button", { name: "2" }).click();
    await expectAccessible(crew.page);
    await taps(crew, "Confirm status", "Mileage and exceptions");
    await crew.page.getByLabel("Call number").fill("C9");
    await crew.page.getByLabel("Miles").fill("12.4");
    await taps(crew, "Weather", "Save report");
    await sees(crew, "12.4 mi · Exception: weather");
    await expectAccessible(crew.page);
    await crew.goOnline();
    await sees(dispatcher, "Route: Highway 50 west");
    expect((await desk(county)).checks.unconfirmed).not.toContain("M809");
    expect((await desk(county)).responses).toMatchObject([{ unit: "M809", miles: 12.4, exception: "weather" }]);
    expect(await flags(county)).toEqual([]);

    await dispatcher.tap("Another unit than M810");
    await dispatcher.page.getByLabel("Unit", { exact: true }).selectOption("M809");
    await expect(dispatcher.page.getByLabel("Reason")).toHaveAttribute("required");
    await dispatcher.tap("Close");
    await dispatcher.goOffline();
    await sees(dispatcher, "No fresh advice");
    await expect(dispatcher.page.getByRole("button", { name: "Send M810" })).toBeHidden();
    await dispatcher.tap("Post a unit");
    await dispatcher.page.getByLabel("Unit", { exact: true }).selectOption("M810");
    await dispatcher.page.getByLabel("Post", { exact: true }).selectOption("801");
    await dispatcher.tap("Send to post");
    await sees(dispatcher, "M810 to Station 801");
    await dispatcher.goOnline();
    expect((await unitOf(county, "M810"))?.assignment?.post).toBe("801");
  });

  test("a call-back ends in a unit joining, and mutual aid lends and borrows one", { tag: "@thorough" }, async ({
    county,
  }) => {
    const [crew, dispatcher] = await Promise.all([county.phone("Crew 1", { unit: "M809" }), dispatcherOf(county)]);
    const { page } = dispatcher;
    await drawDown(county);
    await dispatcher.tap("Staffing");
    await sees(dispatcher, "Call staff back if you expect");
    await taps(dispatcher, "Start a call-back", "Start call-back");
    await expect(page.getByRole("listitem").filter({ hasText: "Ask now" })).toContainText(
      /County Fire.*[45]:\d\d left/,
    );
    await expectAccessible(page);
    await taps(dispatcher, "No from El Dorado County Fire", /^Yes from Diamond Springs/, "The unit is ready");
    await page.getByLabel("Unit", { exact: true }).fill("M248");
    await dispatcher.tap("Put in service");
    await expect.poll(() => unitOf(county, "M248")).toMatchObject({ status: "available", joined: "call_back" });
    expect((await desk(county)).call_backs?.open).toEqual([]);

    await taps(dispatcher, "We ask for a unit", "Sacramento Regional Fire", "Record request", "They send a unit");
    await page.getByLabel("Station", { exact: true }).selectOption("801");
    await page.getByLabel("Unit", { exact: true }).fill("SAC7");
    await dispatcher.tap("Put in service");
    await expect.poll(() => unitOf(county, "SAC7")).toMatchObject({ status: "available", joined: "mutual_aid" });
    await dispatcher.tap(/^End aid/);
    await expect.poll(() => unitOf(county, "SAC7")).toMatchObject({ status: "out_of_service" });

    await taps(dispatcher, "They ask for a unit", "Sacramento Regional Fire", "Record request", "Grant");
    await page.getByLabel("Unit", { exact: true }).selectOption("M809");
    await page.getByLabel("Location").fill("1 Invented Lane\tpasted from a table");
    await dispatcher.tap("Send assignment");
    await sees(crew, "Call in on channel A2");
    await sees(crew, "1 Invented Lane pasted from a table");
    await dispatcher.tap(/^End aid/);
    await expect.poll(() => unitOf(county, "M809")).toMatchObject({ status: "available", assignment: null });
    expect((await desk(county)).calls).toEqual([]);

    await taps(dispatcher, "They ask for a unit", "Sacramento Regional Fire", "Record request");
    await taps(dispatcher, "Decline", "Too far", "Decline request");
    await expect(page.getByRole("listitem").filter({ hasText: "Declined" })).toContainText("Too far");
    await expect
      .poll(async () => (await desk(county)).aid)
      .toContainEqual(expect.objectContaining({ declined_for: "too_far" }));
  });
});

test.describe("El Dorado at night", () => {
  const hour = (ahead: number) => `"${String((new Date().getUTCHours() + ahead) % 24).padStart(2, "0")}:00"`;
  test.use({
    plan: readFileSync(new URL("../../domain/plan/builtin/el-dorado.yaml", import.meta.url), "utf8")
      .replace(/^time_zone: .*/m, "time_zone: UTC")
      .replace(/^night: .*/m, `night: {from: ${hour(18)}, until: ${hour(6)}}`),
  });

  test("moves that are not due need a reason, and the standby unit stands down", async ({ county }) => {
    await county.officer.send("unit.joined", { unit: "M51", type: "als", station: "51", source: "call_back" });
    const dispatcher = await dispatcherOf(county);
    await taps(dispatcher, "Posting", "Stand down M51", "Move all 9");
    await dispatcher.page.getByLabel("Reason").fill("Storm coming");
    await dispatcher.tap("Send to post");
    await sees(dispatcher, "9 of 9 covered");
    expect(await unitOf(county, "M51")).toMatchObject({ status: "out_of_service", reason: "reserve" });
  });
});

test("a station's report changes the advice, and an extra unit stays uncommitted", async ({ county }) => {
  const { officer } = county;
  const [crew, dispatcher] = await Promise.all([county.phone("Crew 1", { unit: "E811" }), dispatcherOf(county)]);
  for (const unit of ["A811", "B811"])
    await officer.send("unit.joined", { unit, type: "bls", station: "811", source: "call_back" });
  await officer.send("unit.status", { unit: "A811", status: "on_scene", incident: "C0" });
  await officer.send("incident.opened", { incident: "C1", area: "811" });
  const advised = dispatcher.page.getByRole("article", { name: "Call C1" }).getByRole("button", { name: /^Send / });
  await expect(advised).toHaveText(/B811/);

  await crew.tap("Station crews");
  const answers = { "Suppression crews": "2", "EMS crews": "0", "People on duty": "6", "Of them, trainees": "1" };
  for (const [label, answer] of Object.entries({ ...answers, "Ranking officer": "Crew 1", "Officer's ID": "4101" }))
    await crew.page.getByLabel(label).fill(answer);
  await sees(crew, "Dispatch will count 1 suppression crew.");
  await expectAccessible(crew.page);
  await crew.tap("Report crews");
  await expect(advised).toHaveText(/A801/);
  await taps(crew, /^Station crews/, "Withdraw report", "Back");
  await expect(advised).toHaveText(/B811/);

  await officer.send("assignment.made", { assignment: "X", unit: "E811", incident: "C1", extra: true, due: 2 });
  await sees(crew, "Report to the incident commander");
  await sees(crew, "2nd due");
  await crew.tap("4");
  await expect(crew.page.locator(".dock")).toHaveText("Start a call");
  await expect.poll(() => unitOf(county, "E811")).toMatchObject({ status: "available", assignment: { head_count: 4 } });
});

test("a surge unit at another station needs approval, or is flagged", async ({ county }) => {
  await raiseLevel(county, "II");
  await county.officer.send("unit.status", { unit: "A808", status: "out_of_service", reason: "training" });
  const chief = await county.phone("Chief 1", { role: "chief" });
  await chief.page.goto("/#/staffing");
  await sees(chief, "2 wanted, 0 in service");
  await expect(chief.page.getByRole("button", { name: "We ask for a unit" })).toBeHidden();
  await chief.tap("Must stay out: A808");
  await sees(chief, "Checked by Chief 1");
  await expectAccessible(chief.page);
  const staff = async (unit: string, station: string, approver: string) => {
    await chief.tap("Another station");
    await chief.page.getByLabel("Station", { exact: true }).selectOption(station);
    await chief.page.getByLabel("Approved by").fill(approver);
    await chief.page.getByLabel("Unit", { exact: true }).fill(unit);
    await chief.tap("Put in service");
  };
  await staff("S1", "801", "Deputy chief");
  await expect.poll(async () => (await desk(county)).surge?.in_service).toEqual(["S1"]);
  expect(await flags(county)).toEqual([]);
  await staff("S2", "802", "");
  await taps(chief, "This already happened", "Record it");
  await expect.poll(() => flags(county)).toEqual(["not_approved"]);
  await chief.tap("Stand down S1");
  await expect.poll(async () => (await desk(county)).surge?.in_service).toEqual(["S2"]);
});

test.describe("Charles", () => {
  test.use({ plan: "charles" });

  test("pairing makes one ambulance of a driver-only unit and a chase unit", async ({ county }) => {
    await raiseLevel(county, "2");
    await county.officer.send(
      "unit.joined",
      { unit: "C1", type: "chase", station: "802", source: "call_back" },
      minutesAgo(1),
    );
    await county.officer.send("unit.status", { unit: "A801", status: "driver_only" });
    const dispatcher = await dispatcherOf(county);
    await taps(dispatcher, "Staffing", "Pair A801 with C1");
    await expect.poll(() => unitOf(county, "A801")).toMatchObject({ status: "available" });
    expect(await unitOf(county, "C1")).toMatchObject({ status: "out_of_service", reason: "detail" });
    await expect(dispatcher.page.getByRole("heading", { name: /Call-backs|Surge units|Station crews/ })).toHaveCount(0);
  });
});

test("a position is shared by choice, rounded, never offline, and not after sign-off", { tag: "@thorough" }, async ({
  county,
}) => {
  const geolocation = { latitude: 38.81678, longitude: -76.75123 };
  const crew = await county.phone("Crew 1", { unit: "A801", permissions: ["geolocation"], geolocation });
  const position = async () => (await unitOf(county, "A801"))?.position;
  const choice = crew.page.getByRole("checkbox");
  await crew.page.clock.install();
  await crew.tap(/^Share position/);
  await expect(choice).not.toBeChecked();
  await choice.check();
  await expect.poll(position).toMatchObject({ lat: 38.82, lon: -76.75 });
  expect(await crew.stored()).not.toContain("38.816");
  await expectAccessible(crew.page);

  await crew.goOffline();
  for (const latitude of [38.9, 39]) {
    await crew.context.setGeolocation({ ...geolocation, latitude });
    await crew.page.clock.fastForward(31_000);
  }
  await crew.goOnline();
  await expect.poll(position).toMatchObject({ lat: 39 });
  expect(await logged(county, "unit.located")).toHaveLength(2);

  await taps(crew, "Back", "Change status", /^Sign off A801/);
  await expect.poll(position).toBeUndefined();
  await taps(crew, /^A801/, /^Share position/);
  await expect(choice).not.toBeChecked();
  expect((await logged(county, "unit.located")).map(({ result }) => result)).toEqual(["stored", "stored", "stored"]);
});
