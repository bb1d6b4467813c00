import { type County, expect, type Phone, test } from "./harness";
import { dispatch, flags, logged, sees, taps, unitOf } from "./harness/scenes";

async function atScene(county: County): Promise<Phone> {
  const engine = await county.phone("Engine crew", { unit: "E811" });
  await dispatch(county, "E811", "C1");
  await taps(engine, "Acknowledge", "En route", "On scene");
  await sees(engine, "Request Priority 1");
  await sees(engine, "12 Invented Lane");
  await engine.synced();
  return engine;
}

async function checkAll(phone: Phone): Promise<void> {
  for (const box of await phone.page.getByRole("checkbox").all()) await box.check();
}

const call = async (county: County) => (await county.officer.state()).incidents.find(({ id }) => id === "C1");

test("F2: leaving a patient is not offered where the plan does not allow it", async ({ county }) => {
  const engine = await atScene(county);
  await expect(engine.page.getByText("Leave for another call")).toBeHidden();
});

test.describe(() => {
  test.use({ plan: "merced" });

  test("F1, F2, F3: offline, a responder reads the guide, confirms the radio and leaves a level 4 patient", async ({
    county,
  }) => {
    const engine = await atScene(county);
    await engine.goOffline();
    await engine.tap("Acuity guide");
    await sees(engine, "4 · Mild distress");
    await taps(engine, "Back", "Leave for another call", "4");
    await engine.page.getByLabel("Number of the other call").fill("C2");
    await engine.tap("Leave the scene");
    await sees(engine, "Not confirmed: I told dispatch by radio");
    await engine.tap("Go back");
    await checkAll(engine);
    await taps(engine, "Leave the scene", /1 full report owed/);
    await sees(engine, "Patient Treated, Released (per protocol)");

    await engine.goOnline();
    expect((await call(county))?.alone).toMatchObject({ unit: "E811", acuity: 4 });
    expect(await unitOf(county, "E811")).toMatchObject({ status: "en_route", incident: "C2" });
    expect(await flags(county)).toEqual([]);
  });

  test("F2: a responder is stopped for a level 3 patient, and flagged if it already happened", async ({ county }) => {
    const engine = await atScene(county);
    await dispatch(county, "E811", "C2");
    await taps(engine, "Leave for the next call", "3");
    await checkAll(engine);
    await engine.tap("Leave the scene");
    await expect(engine.page.getByRole("dialog")).toContainText("Only a level 4 or 5 patient may be left");
    await engine.synced();
    expect(await logged(county, "responder.departed")).toEqual([]);
    await taps(engine, "This already happened", "Record it");
    await expect.poll(() => flags(county)).toEqual(["acuity_too_high"]);
  });

  test("F4: a responder diverts only to a higher-priority call in the same zone", async ({ county }) => {
    const engine = await county.phone("Engine crew", { unit: "E811" });
    await dispatch(county, "E811", "C1");
    await taps(engine, "Acknowledge", "En route");
    await dispatch(county, "E811", "C2");
    await taps(engine, "Divert to another call", "C2", "Divert");
    await sees(engine, "You cannot divert");
    await engine.tap("Go back");
    await checkAll(engine);
    await engine.tap("Divert");
    await expect.poll(async () => (await unitOf(county, "E811"))?.incident).toBe("C2");
  });

  test("F5: a responder is told that its ambulance was reassigned, and requests Priority 1", async ({ county }) => {
    const engine = await atScene(county);
    await dispatch(county, "A801", "C1");
    await sees(engine, "A801 is coming");
    await county.officer.send("unit.status", { unit: "A801", status: "en_route", incident: "C2" });
    await county.officer.send("assignment.made", { assignment: "next", unit: "A802", incident: "C1", eta_minutes: 12 });
    await sees(engine, "A801 was sent to another call");
    await sees(engine, /A802 is coming, due/);
    await taps(engine, "Request Priority 1", "2", "Send request");
    await expect.poll(async () => (await call(county))?.priority_request?.acuity).toBe(2);
  });

  test("F6: a responder is sent to triage, and suggests another resource", async ({ county }) => {
    const engine = await county.phone("Engine crew", { unit: "E811" });
    await county.officer.send("assignment.made", { assignment: "triage", unit: "E811", incident: "C1", triage: true });
    await sees(engine, "Assess the patient");
    await engine.tap("Suggest another resource");
    await engine.page.getByLabel("Resource", { exact: true }).fill("Mutual aid ambulance");
    await engine.tap("Send suggestion");
    await expect.poll(async () => (await call(county))?.suggestion?.resource).toBe("Mutual aid ambulance");
  });
});
