import { createHash } from "node:crypto";
import { v7 } from "uuid";
import { expect, minutesAgo, test } from "../harness";
import {
  accept,
  enterCode,
  handedOver,
  heading,
  loseSignal,
  offer,
  outcome,
  scanAcceptance,
  scanOffer,
  sees,
  shownCode,
  twoCrews,
  writeForm,
} from "./bay";
import { cameraIsOn, fitCamera, photograph, qrOn, scan } from "./camera";

for (const first of ["giver", "receiver"] as const) {
  test(`H7: a scanned handoff ends the same when the ${first} syncs first`, async ({ county }) => {
    const { giver, receiver, patient, arrived } = await twoCrews(county);
    const [early, late] = first === "giver" ? [giver, receiver] : [receiver, giver];
    await loseSignal(giver, receiver);
    await offer(giver);
    await scanOffer(giver, receiver);
    await sees(receiver, "Ankle injury");
    await accept(receiver);
    await scanAcceptance(receiver, giver);
    await giver.tap("Clear");
    await receiver.tap("Done");
    await expect(heading(receiver, "Zoë-Testpatient")).toBeVisible();
    await expect.poll(() => Promise.all([giver, receiver].map(cameraIsOn))).toEqual([false, false]);
    expect((await outcome(county, patient)).holder).toBe("A801");

    await early.goOnline();
    expect(await outcome(county, patient)).toMatchObject({ holder: "A802", inbox: [expect.anything()] });
    await late.goOnline();
    expect(await outcome(county, patient)).toEqual(handedOver(patient, arrived));
    await expect(heading(receiver, "Zoë-Testpatient")).toBeVisible();
  });
}

test("long forms cross in many frames, read in any order, in dark mode", { tag: "@thorough" }, async ({ county }) => {
  const { giver, receiver } = await twoCrews(county);
  const tablet = await county.actor("Tablet A801", "crew", "--unit", "A801");
  const words = Array.from({ length: 60 }, (_, index) => createHash("sha256").update(`${index}`).digest("base64"));
  const patient = v7();
  const notes = `<b>${words.slice(0, 40).join(" ")}</b>`;
  const form = { chief_complaint: "Fall", last_name: "李", notes, history: words.slice(40).join(" ") };
  await tablet.send("patient.added", { patient, unit: "A801", incident: "C-A801", care: "bls" }, minutesAgo(39));
  await tablet.send("shortform.completed", { patient, form }, minutesAgo(5));
  await expect(heading(giver, "李")).toBeVisible();
  await loseSignal(giver, receiver);
  await giver.page.emulateMedia({ colorScheme: "dark" });
  await offer(giver);
  await expect(qrOn(giver)).toHaveCSS("background-color", "rgb(255, 255, 255)");
  await expect(qrOn(giver)).toHaveCSS("fill", "rgb(0, 0, 0)");
  const part = giver.page.getByText(/^Part \d+ of/);
  await expect(part).not.toHaveText(await part.innerText());

  const pictures = await photograph(giver);
  expect(pictures.length).toBeGreaterThan(10);
  await receiver.tap("Receive by QR code");
  await scan(
    [...pictures.filter((_, index) => index % 2).reverse(), ...pictures.filter((_, index) => index % 2 === 0)],
    receiver,
  );
  await sees(receiver, notes);
  await accept(receiver);
  await sees(receiver, "You took 2 patients from A801");
});

test("a kill of either phone midway loses nothing", { tag: "@thorough" }, async ({ county }) => {
  test.slow();
  const { giver, receiver, patient, arrived } = await twoCrews(county, { persistent: true });
  await loseSignal(giver, receiver);
  await offer(giver);
  const code = await shownCode(giver);
  await scanOffer(giver, receiver);
  await accept(receiver);
  await Promise.all([giver.killAndReopen(), receiver.killAndReopen()]);
  await Promise.all([fitCamera(giver), fitCamera(receiver)]);

  await expect(
    receiver.page.getByRole("link", { name: /Zoë-Testpatient.*Ankle injury.*Waiting 4\d min/ }),
  ).toBeVisible();
  expect(await receiver.stored()).not.toContain("Testpatient");
  await receiver.tap("Receive by QR code");
  await receiver.tap(/^1 patient from A801/);
  await giver.tap("Carry on");
  expect(await shownCode(giver)).toBe(code);
  await giver.tap("Back");
  await offer(giver);
  expect(await shownCode(giver)).toBe(code);
  await scanAcceptance(receiver, giver);
  await giver.tap("Clear");
  await Promise.all([giver.goOnline(), receiver.goOnline()]);
  expect(await outcome(county, patient)).toEqual(handedOver(patient, arrived));
});

test("a form written with no signal stays with the receiver who syncs before the giver", { tag: "@thorough" }, async ({
  county,
}) => {
  const { giver, receiver } = await twoCrews(county);
  const tablet = await county.actor("Tablet A801", "crew", "--unit", "A801");
  const patient = v7();
  await tablet.send("patient.added", { patient, unit: "A801", incident: "C-A801", care: "bls" }, minutesAgo(39));
  await sees(giver, "Short form needed");
  await loseSignal(giver, receiver);
  await writeForm(giver);
  await offer(giver);
  await scanOffer(giver, receiver);
  await accept(receiver);
  await receiver.tap("Done");
  await receiver.goOnline();
  await receiver.page.reload();
  await receiver.synced();
  await sees(receiver, "Dizzy on standing");
});

test("a patient whom the server has never heard of is handed over and transferred", { tag: "@thorough" }, async ({
  county,
}) => {
  const { giver, receiver } = await twoCrews(county);
  await loseSignal(giver, receiver);
  await giver.tap("Add a patient");
  await giver.tap(/^BLS/);
  await writeForm(giver);
  await offer(giver);
  await scanOffer(giver, receiver);
  await accept(receiver);
  await scanAcceptance(receiver, giver);
  await giver.tap("Clear");
  await receiver.tap("Done");
  await receiver.goOnline();
  await receiver.tap(/^Transfer this patient: A801's patient/);
  await sees(receiver, "Saved: transfer of care");
  await receiver.synced();
  await giver.goOnline();
  const { patients, inbox } = await county.officer.state();
  const handed = patients
    .filter(({ unit }) => unit === "A801")
    .map(({ holder, chain }) => [holder, chain.at(-1)?.unit]);
  expect(handed.sort()).toEqual([
    [null, "A802"],
    ["A802", "A802"],
  ]);
  expect(inbox.flatMap(({ flags }) => flags)).toEqual([]);
});

test("a handoff approved before the signal went asks for no officer's name", { tag: "@thorough" }, async ({
  county,
}) => {
  const { giver, receiver, patient } = await twoCrews(county);
  await receiver.goOffline();
  await giver.tap("Hand off");
  await giver.tap(/^A802/);
  await sees(giver, "Waiting for the duty officer");
  const [request] = (await county.officer.state()).handoffs;
  await county.officer.send("handoff.decided", { handoff: request?.id ?? "", approved: true });
  await sees(giver, "Approved by");
  await giver.goOffline();
  await giver.tap("Show QR code");
  await scanOffer(giver, receiver);
  await sees(receiver, "Approved by");
  await receiver.tap("Accept 1 patient");
  await giver.tap("Get their code");
  await giver.tap("Type the code instead");
  await enterCode(giver, await shownCode(receiver));
  await giver.tap("Clear");
  await Promise.all([giver.goOnline(), receiver.goOnline()]);
  expect(await outcome(county, patient)).toMatchObject({ holder: "A802", handoffs: [{ flags: [] }], inbox: [] });
});

test("the screen is kept awake only while a code is on it", { tag: "@thorough" }, async ({ county }) => {
  const { giver } = await twoCrews(county);
  const locks = await giver.page.evaluateHandle(() => {
    const counts = { held: 0 };
    navigator.wakeLock.request = async () => {
      counts.held++;
      return { release: async () => void counts.held-- } as WakeLockSentinel;
    };
    return counts;
  });
  await giver.goOffline();
  await offer(giver);
  await expect.poll(() => locks.jsonValue()).toEqual({ held: 1 });
  await giver.tap("Back");
  await expect.poll(() => locks.jsonValue()).toEqual({ held: 0 });
});
