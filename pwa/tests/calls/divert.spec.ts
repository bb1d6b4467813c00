import { card, press, region } from "../boards/scenes";
import { expect, expectAccessible, test } from "../harness";
import { sees, unitOf } from "../harness/scenes";
import { occupy, openDesk } from "./scenes";

const ON_SCENE = ["A804", "A805", "A806", "A807", "A808", "M809", "M810"];

test("with no ambulance free, one is diverted from a less urgent call, found by search and called off", {
  tag: "@thorough",
}, async ({ county }) => {
  for (const unit of ON_SCENE) await occupy(county, unit);
  for (const [unit, incident, determinant] of [
    ["A801", "LOW", "26a1"],
    ["A802", "HIGH", "9e1"],
    ["A803", "MID", "10c1"],
  ] as const) {
    await county.officer.send("incident.opened", { incident, determinant, location: `${unit} Invented Lane` });
    await county.officer.send("unit.status", { unit, status: "en_route", incident });
  }
  await county.officer.send("incident.opened", { incident: "NEW", determinant: "10d02" });
  const desk = await openDesk(county);
  const { page } = desk;
  await expect(card(desk, "Call NEW")).toContainText(/10-D-2.*No unit to send/);
  await press(card(desk, "Call NEW"), "Choose units");
  const diversions = page.getByRole("group", { name: "On the way to a less urgent call" }).getByRole("checkbox");
  await expect(diversions).toHaveCount(2);
  await expect(diversions.first()).toHaveAccessibleName(/^A801.*going to BLS0 call LOW/);
  await diversions.first().check();
  await sees(desk, "Call LOW (BLS0) goes back to the queue.");
  await county.officer.send("responder.priority_requested", { unit: "E811", incident: "LOW", acuity: 2 });
  await sees(desk, "E811 has requested Priority 1 there.");
  await expect(diversions.first()).toHaveAccessibleName(/^A803/);
  await expectAccessible(page);
  await page.getByLabel("Assign it all the same").check();
  await desk.tap("Send assignment");
  await expect(region(desk, "Waiting for a unit").getByRole("article")).toHaveText([/LOW.*Priority 1 requested/]);

  await page.keyboard.press("f");
  await page.keyboard.type("a801");
  await expect(region(desk, "Active calls").getByRole("article")).toHaveText([/NEW/]);
  await press(card(desk, "Call NEW"), "Unit A801");
  await desk.tap("Cancel assignment");
  await expect.poll(() => unitOf(county, "A801")).toMatchObject({ assignment: null });
});
