import { expect, expectAccessible, test } from "../harness";
import {
  accept,
  enterCode,
  handedOver,
  heading,
  loseSignal,
  nameOfficer,
  offer,
  outcome,
  scanAcceptance,
  scanOffer,
  sees,
  shownCode,
  twoCrews,
  typeOffer,
} from "./bay";

const sloppy = (code: string) => code.toLowerCase().replaceAll("0", "o").replaceAll("1", "i").replace(" ", " - ");
const mistyped = (code: string) => code.slice(0, -1) + (code.endsWith("X") ? "Y" : "X");

for (const first of ["giver", "receiver"] as const) {
  test(`H7: a typed handoff ends the same when the ${first} syncs first`, async ({ county }) => {
    const { giver, receiver, patient, arrived } = await twoCrews(county);
    const [early, late] = first === "giver" ? [giver, receiver] : [receiver, giver];
    await loseSignal(giver, receiver);
    await offer(giver);
    await typeOffer(mistyped(await shownCode(giver)), receiver);
    await sees(receiver, "That code does not fit");
    await enterCode(receiver, sloppy(await shownCode(giver)));
    await sees(receiver, "1 patient at Riverside General");
    await accept(receiver);

    await giver.tap("Get their code");
    await giver.tap("Type the code instead");
    await enterCode(giver, mistyped(await shownCode(receiver)));
    await sees(giver, "not the acceptance code for this handoff");
    await enterCode(giver, sloppy(await shownCode(receiver)));
    await nameOfficer(giver);
    await giver.tap("Finish handoff");
    await giver.tap("Clear");
    await receiver.tap("Done");
    await sees(receiver, "You hold 1 patient from A801");

    await early.goOnline();
    await sees(receiver, "You hold 1 patient from A801");
    await late.goOnline();
    expect(await outcome(county, patient)).toEqual(handedOver(patient, arrived));
    await expect(receiver.page.getByText("You hold 1 patient from A801")).toBeHidden();
    await receiver.tap("Transfer this patient: Zoë-Testpatient");
    await expect.poll(async () => (await outcome(county, patient)).holder).toBeNull();
  });
}

test("H6: a crew that holds only unnamed patients cannot clear unwarned", { tag: "@thorough" }, async ({ county }) => {
  const { giver, receiver } = await twoCrews(county);
  await loseSignal(giver, receiver);
  await offer(giver);
  await typeOffer(await shownCode(giver), receiver);
  await accept(receiver);
  await receiver.tap("Done");
  await receiver.tap("Transfer of care");
  await expect(heading(receiver, "Ownpatient")).toBeHidden();
  await receiver.page.locator(".dock").getByRole("button", { name: "Change status" }).click();
  await receiver.tap(/^Clear/);
  await expect(heading(receiver, "A802 still holds 1 patient")).toBeVisible();
});

test("scanning after typing brings the forms, and leaves one handoff", { tag: "@thorough" }, async ({ county }) => {
  const { giver, receiver, patient, arrived } = await twoCrews(county);
  await loseSignal(giver, receiver);
  await offer(giver);
  await typeOffer(await shownCode(giver), receiver);
  await accept(receiver);
  await receiver.tap("Done");
  await scanOffer(giver, receiver);
  await sees(receiver, "Saved: names and short forms");
  await scanAcceptance(receiver, giver);
  await giver.tap("Clear");
  await receiver.tap("Done");
  await expect(heading(receiver, "Zoë-Testpatient")).toBeVisible();
  await Promise.all([giver.goOnline(), receiver.goOnline()]);
  expect(await outcome(county, patient)).toEqual(handedOver(patient, arrived));
});

test("a giver who regains signal finishes from the receiver's record, with no code", { tag: "@thorough" }, async ({
  county,
}) => {
  const { giver, receiver, patient, arrived } = await twoCrews(county);
  await loseSignal(giver, receiver);
  await offer(giver);
  await typeOffer(await shownCode(giver), receiver);
  await accept(receiver);
  await Promise.all([giver.goOnline(), receiver.goOnline()]);
  await giver.tap("Finish handoff");
  await expect.poll(() => outcome(county, patient)).toEqual(handedOver(patient, arrived));
});

for (const [fault, words] of [
  ["NotAllowedError", "The camera is blocked for this app"],
  ["NotFoundError", "This device has no camera"],
] as const) {
  test(`a camera's ${fault} is explained, and leads to the typed code`, { tag: "@thorough" }, async ({ county }) => {
    const crew = await county.phone("Crew 2", { unit: "A802" });
    await crew.page.evaluate((name) => {
      navigator.mediaDevices.getUserMedia = () => Promise.reject(new DOMException("", name));
    }, fault);
    await crew.tap("Receive by QR code");
    await sees(crew, words);
    await expect(crew.page.getByLabel("Handoff code")).toBeEditable();
    await expectAccessible(crew.page);
  });
}
