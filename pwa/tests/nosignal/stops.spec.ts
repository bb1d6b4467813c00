import { expect, expectAccessible, test } from "../harness";
import { County } from "../harness/county";
import {
  accept,
  enterCode,
  heading,
  loseSignal,
  nameOfficer,
  offer,
  outcome,
  recordAnyway,
  scanAcceptance,
  scanOffer,
  sees,
  shownCode,
  twoCrews,
  typeOffer,
} from "./bay";
import { fitCamera, photograph, scan } from "./camera";

test("H4: a full receiver is stopped, and what already happened is flagged", async ({ county }) => {
  const { giver, receiver, patient } = await twoCrews(county);
  for (const last_name of ["Second", "Third"]) await county.waitingPatient("A802", { last_name });
  await expect(heading(receiver, "Third")).toBeVisible();
  await loseSignal(giver, receiver);
  await offer(giver);
  await scanOffer(giver, receiver);
  await sees(receiver, "A802 already holds 3 patients");
  await nameOfficer(receiver);
  await receiver.tap("Accept 1 patient");
  await expect(heading(receiver, "Cannot accept")).toBeVisible();
  await expectAccessible(receiver.page);
  await recordAnyway(receiver);
  await expect(heading(receiver, "Show this to A801")).toBeVisible();
  await receiver.goOnline();
  expect(await outcome(county, patient)).toMatchObject({ holder: "A802", handoffs: [{ flags: ["over_capacity"] }] });
});

test("H7: an acceptance with no officer is stopped, and flagged if it happened", { tag: "@thorough" }, async ({
  county,
}) => {
  const { giver, receiver, patient } = await twoCrews(county);
  await loseSignal(giver, receiver);
  await offer(giver);
  await scanOffer(giver, receiver);
  await receiver.tap("Accept 1 patient");
  await sees(receiver, "A duty officer must approve");
  await recordAnyway(receiver);
  await scanAcceptance(receiver, giver);
  await sees(giver, "Saved: handed to A802");
  await giver.goOnline();
  expect(await outcome(county, patient)).toMatchObject({ holder: "A802", handoffs: [{ flags: ["not_approved"] }] });
});

test("H3: the receiver is told of an ALS patient, a missing form and a level too low", { tag: "@thorough" }, async ({
  county,
}) => {
  const { giver, receiver, patient } = await twoCrews(county);
  const terms = { patient: "formless", unit: "A801", incident: "C-A801", care: "als" } as const;
  await receiver.goOffline();
  await county.officer.send("level.set", { level: "normal", reason: "Test" });
  await county.officer.send("patient.added", terms);
  await expect(giver.page.getByText("ALS", { exact: true })).toBeVisible();
  await giver.goOffline();
  // The giver's own screens stop these, but the address of a code shown earlier still opens.
  await giver.page.goto(`/#/give/earlier/A802/${patient}/formless`);
  await scanOffer(giver, receiver);
  for (const stop of ["needs ALS care", "has no short form", "Handoffs start at Level I"]) await sees(receiver, stop);
});

test("a code meant for another unit is stopped, and both phones agree if that unit took the patient", {
  tag: "@thorough",
}, async ({ county }) => {
  const { giver, receiver, patient } = await twoCrews(county);
  await county.waitingPatient("A803");
  await giver.tap("Hand off");
  await sees(giver, "A803");
  await loseSignal(giver, receiver);
  await giver.tap(/^A803/);
  await scanOffer(giver, receiver);
  await sees(receiver, "This code is meant for A803, and you are A802");
  await nameOfficer(receiver);
  await receiver.tap("Accept 1 patient");
  await recordAnyway(receiver);
  await scanAcceptance(receiver, giver);
  await sees(giver, "Saved: handed to A802");
  await Promise.all([giver.goOnline(), receiver.goOnline()]);
  expect(await outcome(county, patient)).toMatchObject({ holder: "A802", handoffs: [{ flags: [] }] });
});

test("a photograph of a code goes stale", { tag: "@thorough" }, async ({ county }) => {
  const { giver, receiver } = await twoCrews(county);
  await loseSignal(giver, receiver);
  await offer(giver);
  const pictures = await photograph(giver);
  await receiver.page.clock.setSystemTime(Date.now() + 2.5 * 3_600_000);
  await receiver.tap("Receive by QR code");
  await scan(pictures, receiver);
  await sees(receiver, /This code is 2 h \d+ min old/);
});

test("a patient is accepted once, by the same code or a new one", { tag: "@thorough" }, async ({ county }) => {
  const { giver, receiver } = await twoCrews(county);
  await loseSignal(giver, receiver);
  await offer(giver);
  const pictures = await photograph(giver);
  await receiver.tap("Receive by QR code");
  await scan(pictures, receiver);
  await accept(receiver);
  await receiver.tap("Done");
  await receiver.tap("Receive by QR code");
  await scan(pictures, receiver);
  await sees(receiver, "You took 1 patient from A801");
  await receiver.tap("Done");

  await giver.tap("Back");
  await giver.tap("Not accepted");
  await offer(giver);
  await scanOffer(giver, receiver);
  await sees(receiver, "A802 has already taken Zoë-Testpatient");
  await receiver.goOnline();
  expect((await county.officer.log()).filter(({ kind }) => kind === "handoff.accepted")).toHaveLength(1);
});

test("one handoff's acceptance code finishes no other, scanned or typed", { tag: "@thorough" }, async ({ county }) => {
  const { giver, receiver, patient } = await twoCrews(county);
  await loseSignal(giver, receiver);
  await offer(giver);
  await typeOffer(await shownCode(giver), receiver);
  await accept(receiver);
  await giver.tap("Back");
  await giver.tap("Not accepted");
  await giver.tap("Undo");
  await giver.tap("Not accepted");
  await offer(giver);
  await scanAcceptance(receiver, giver);
  await sees(giver, "not the acceptance code for this handoff");
  await giver.tap("Type the code instead");
  await enterCode(giver, await shownCode(receiver));
  await sees(giver, "not the acceptance code for this handoff");
  await giver.goOnline();
  expect(await outcome(county, patient)).toMatchObject({ holder: "A801", handoffs: [] });
});

test("another agency's phone reads nothing from either code", { tag: "@thorough" }, async ({ county, browser }) => {
  const { giver } = await twoCrews(county);
  const neighbour = new County(browser);
  try {
    await neighbour.start("prince-georges");
    const stranger = await neighbour.phone("Crew 2", { unit: "A802" });
    await fitCamera(stranger);
    await loseSignal(giver, stranger);
    await offer(giver);
    await scanOffer(giver, stranger);
    await sees(stranger, "That code is from another agency");
    await stranger.tap("Type the code instead");
    await enterCode(stranger, await shownCode(giver));
    await sees(stranger, "That code does not fit");
  } finally {
    await neighbour.close();
  }
});
