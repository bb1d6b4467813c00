import { fileURLToPath } from "node:url";
import { visit } from "./boards/scenes";
import { type County, DESKTOP, expect, type Phone, test } from "./harness";
import { sees, taps } from "./harness/scenes";

// The manual's pictures, from the demo: "make pictures". These are not among the tests.
test.use({ plan: "demo" });

const folder = fileURLToPath(new URL("../../docs/images/", import.meta.url));
const HANDSET = { deviceScaleFactor: 1.5 };

async function enter(county: County, persona: RegExp, options: Parameters<County["device"]>[0]): Promise<Phone> {
  const phone = await county.device(options);
  await phone.page.goto("/");
  await phone.tap(persona);
  await phone.synced();
  return phone;
}

async function picture(phone: Phone, name: string, showing: string | RegExp): Promise<void> {
  await sees(phone, showing);
  await expect(phone.page.locator(".spinner")).toHaveCount(0);
  await phone.page.screenshot({ path: `${folder}${name}.png`, style: ".toast { display: none }" });
}

test("a crew's call, hospitals, wait and code", async ({ county }) => {
  const crew = await enter(county, /^Crew/, HANDSET);
  await picture(crew, "call", /^\d+ \w+ \w+$/);
  await taps(crew, "Acknowledge", "En route", "On scene", "Transport");
  await picture(crew, "hospitals", "Choose a hospital");

  const waiting = await enter(county, /^Second crew/, HANDSET);
  await picture(waiting, "crew", "Print form");
  await waiting.goOffline();
  await waiting.tap("Hand off");
  await waiting.page
    .getByRole("button", { name: /places? free/ })
    .first()
    .click();
  await picture(waiting, "code", "They type this");
});

test("the officer's board, the bay and the dispatcher's desk", async ({ county }) => {
  await picture(await enter(county, /^Duty officer/, DESKTOP), "board", "Approve");

  const chief = await enter(county, /^Battalion chief/, { ...HANDSET, colorScheme: "dark" });
  await visit(chief, "bay/329");
  await picture(chief, "bay", "Here, longest wait first");

  await picture(await enter(county, /^Dispatcher/, DESKTOP), "calls", /^Send [A-Z]+\d/);
});
