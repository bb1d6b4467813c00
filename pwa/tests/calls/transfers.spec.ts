import { card, press } from "../boards/scenes";
import { type County, DESKTOP, expect, expectAccessible, test } from "../harness";
import { sees, taps, unitOf } from "../harness/scenes";
import { occupy } from "./scenes";

test.use({ plan: "el-dorado" });

const OTHERS = ["A801", "A802", "A803", "A804", "A805", "A806", "A807", "A808", "M809", "M810"];

const officerAtDesk = (county: County) => county.phone("Duty officer", { role: "officer", ...DESKTOP });

test("an officer waives a transfer's distance", { tag: "@thorough" }, async ({ county }) => {
  const officer = await officerAtDesk(county);
  await county.officer.send("incident.opened", { incident: "T1", transfer: { code: 2, to: "Faraway", miles: 200 } });
  await taps(officer, "Calls", "Waive the distance");
  await expect(card(officer, "Call T1")).toContainText(/waived by Duty officer/i);
  await expect(card(officer, "Call T1")).not.toContainText("Beyond the distance limit");
});

test("the standby unit is used, sent with an engine behind it, and returned", { tag: "@thorough" }, async ({
  county,
}) => {
  const officer = await officerAtDesk(county);
  await county.officer.send("unit.joined", { unit: "M61", type: "als", station: "61", source: "call_back" });
  await county.officer.send("unit.joined", { unit: "M51", type: "als", station: "51", source: "call_back" });
  await taps(officer, "Posting", "Stand down M51");
  for (const unit of ["M61", ...OTHERS]) await occupy(county, unit);
  await officer.tap("Use M51");
  await expect.poll(() => unitOf(county, "M51")).toMatchObject({ status: "available" });

  await county.officer.send("incident.opened", { incident: "T1", transfer: { code: 3, to: "Nearby", miles: 20 } });
  await officer.tap("Calls");
  await expect(card(officer, "Call T1")).toContainText("Send M51");
  await press(card(officer, "Call T1"), "Choose units");
  await officer.page.getByRole("checkbox", { name: /^M51/ }).check();
  await officer.tap("Send assignment");
  await sees(officer, "Move an engine to station 51");
  await expectAccessible(officer.page);
  await officer.page.getByRole("dialog").getByRole("button", { name: /^E811/ }).click();
  await expect.poll(() => unitOf(county, "E811")).toMatchObject({ assignment: { post: "51" } });

  await county.officer.send("unit.status", { unit: "M809", status: "available" });
  await county.officer.send("unit.status", { unit: "M51", status: "at_hospital", incident: "T1", hospital: "H1" });
  await county.officer.send("unit.status", { unit: "M51", status: "available", hospital: "H1" });
  await taps(officer, "Posting", "Return M51 to Station 51");
  await expect.poll(() => unitOf(county, "M51")).toMatchObject({ assignment: { post: "51" } });
});
