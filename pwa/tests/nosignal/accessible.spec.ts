import { expectAccessible, test } from "../harness";
import { accept, enterCode, loseSignal, nameOfficer, offer, sees, shownCode, twoCrews, typeOffer } from "./bay";
import { holdUp, photograph, scan } from "./camera";

test("the receiver's steps are accessible in light and dark", { tag: "@thorough" }, async ({ county }) => {
  const { giver, receiver } = await twoCrews(county);
  await loseSignal(giver, receiver);
  await offer(giver);
  const pictures = await photograph(giver);
  await receiver.tap("Receive by QR code");
  await holdUp(pictures[0] as Buffer, receiver);
  await sees(receiver, "Read 1 of");
  await expectAccessible(receiver.page);
  await receiver.tap("Type the code instead");
  await receiver.tap("Use the camera");
  await scan(pictures, receiver);
  await nameOfficer(receiver);
  await expectAccessible(receiver.page);
  await accept(receiver);
  await shownCode(receiver);
  await expectAccessible(receiver.page);
});

test("the giver's steps are accessible in light and dark", { tag: "@thorough" }, async ({ county }) => {
  const { giver, receiver } = await twoCrews(county);
  await loseSignal(giver, receiver);
  await offer(giver);
  await typeOffer(await shownCode(giver), receiver);
  await expectAccessible(giver.page);
  await accept(receiver);
  await giver.tap("Get their code");
  await giver.tap("Type the code instead");
  await enterCode(giver, "123");
  await sees(giver, "The code has 6 characters, not 3.");
  await expectAccessible(giver.page);
  await enterCode(giver, await shownCode(receiver));
  await nameOfficer(giver);
  await expectAccessible(giver.page);
});
