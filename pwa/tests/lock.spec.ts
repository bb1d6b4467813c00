import { type County, expect, expectAccessible, type Phone, test } from "./harness";
import { PASSWORD } from "./harness/phone";
import { completeForm, dispatch, logged, raiseLevel, sees, taps, transport } from "./harness/scenes";

const MINUTE = 60_000;
const PIN = "2580";
const WRONG = "1111";

const lock = (phone: Phone) => phone.page.getByRole("dialog", { name: "Locked" });

/** Moves the device's clock on, as sleep does. */
const idle = async (phone: Phone, minutes: number) =>
  phone.page.clock.setSystemTime((await phone.page.evaluate(() => Date.now())) + minutes * MINUTE);

async function setPin(phone: Phone): Promise<void> {
  await taps(phone, ...PIN, "Next");
  await sees(phone, "Enter it again");
  await phone.page.keyboard.type(PIN);
  await taps(phone, "Set PIN", "Back");
}

async function withPatient(county: County): Promise<Phone> {
  const crew = await county.phone("Crew 1", { unit: "A801" });
  await transport(county, crew, "A801");
  await completeForm(crew, "Zyxwvu");
  await crew.synced();
  await crew.goOffline();
  return crew;
}

const readable = (phone: Phone) => phone.page.locator("body").innerText();

test("after idle time a PIN hides patients, offline and through a reload, while records still go", async ({
  county,
}) => {
  const crew = await withPatient(county);
  await idle(crew, 16);
  await crew.tap("Set a PIN");
  await setPin(crew);
  await taps(crew, "Arrived at hospital", "Add a patient");
  expect(await readable(crew)).toMatch(/Zyxwvu/);

  await idle(crew, 16);
  await expect(lock(crew)).toContainText("1 waiting");
  await crew.page.keyboard.press("Escape");
  await taps(crew, ...WRONG);
  await sees(crew, "Wrong PIN.");
  expect(await readable(crew)).not.toMatch(/Zyxwvu|Invented Lane|ankle/);
  await taps(crew, ...PIN, /^BLS/, "Short form", "Fall");
  await sees(crew, "Draft kept");

  await taps(crew, "Menu", "Lock now");
  await expect.poll(() => crew.stored()).toContain('"locked":true');
  await crew.page.reload();
  await expect(lock(crew)).toContainText("2 waiting");
  await crew.goOnline();
  await raiseLevel(county, "II");
  await dispatch(county, "A801", "C2", "9 Second Street");
  await expect(lock(crew)).toContainText(/Level II.*All sent.*New assignment for A801/);
  expect(await readable(crew)).not.toMatch(/Zyxwvu|Second Street|Fall/);
  await crew.page.keyboard.type(PIN);
  await expect(crew.page.getByLabel("Chief complaint")).toHaveValue("Fall");
});

test("tries are limited, and signing in again lifts the lock with nothing lost", { tag: "@thorough" }, async ({
  county,
}) => {
  const crew = await withPatient(county);
  await taps(crew, "Menu", /^Screen lock/);
  await expectAccessible(crew.page);
  await setPin(crew);
  await taps(crew, "Arrived at hospital", "Menu", "Lock now");
  await expectAccessible(crew.page);
  const other = await crew.secondWindow();
  await expect(lock(other)).toBeVisible();
  await other.page.close();

  for (let tries = 1; tries < 10; tries++) {
    await taps(crew, ...WRONG);
    await sees(crew, tries < 5 ? "Wrong PIN." : new RegExp(`${10 - tries} tr\\w+ left. Wait`));
    if (tries < 5) continue;
    await crew.page.reload();
    await expect(lock(crew).getByRole("button", { name: "1" })).toBeDisabled();
    await idle(crew, 1.1);
  }
  await taps(crew, ...WRONG);
  await sees(crew, "Too many wrong PINs");
  await expectAccessible(crew.page);
  await crew.goOnline();
  expect(await logged(county, "unit.status")).toHaveLength(4);

  await crew.page.getByLabel("Password").fill(PASSWORD);
  await crew.tap("Sign in");
  await sees(crew, "Zyxwvu");
  await crew.tap("Menu");
  await sees(crew, "Set a PIN to hide");
});

test("signing out of a locked phone sends what is left, and the next person has no lock", { tag: "@thorough" }, async ({
  county,
}) => {
  const crew = await withPatient(county);
  await county.account("Crew 2");
  await taps(crew, "Menu", /^Screen lock/);
  await setPin(crew);
  await taps(crew, "Arrived at hospital", "Menu", "Lock now", "Not you?");
  await Promise.all([crew.page.waitForEvent("load"), crew.tap("Sign out")]);
  crew.network.restore();
  await expect.poll(() => logged(county, "unit.status")).toHaveLength(4);
  await crew.page.reload();
  await crew.signIn("crew-2");
  await sees(crew, "Sign on to a unit");
});
