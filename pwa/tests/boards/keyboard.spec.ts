import type { Locator, Page } from "@playwright/test";
import { DESKTOP, expect, test } from "../harness";
import { raiseLevel, unitOf } from "../harness/scenes";
import { officerPhone, queue, termsOf } from "./scenes";

const MOST_TABS = 40;

/** What is wrong with the focus, if anything: it must have a ring, be on screen, and lie under nothing. */
function focusFault(): string | undefined {
  const focused = document.activeElement;
  if (!focused || focused === document.body) return undefined;
  const { x, y, width, height } = focused.getBoundingClientRect();
  const name = focused.outerHTML.slice(0, 120);
  if (getComputedStyle(focused).outlineStyle === "none") return `No ring: ${name}`;
  if (!focused.contains(document.elementFromPoint(x + width / 2, y + height / 2))) return `Hidden: ${name}`;
  const sheet = document.querySelector("dialog[open]");
  return sheet && !sheet.contains(focused) ? `Outside the sheet: ${name}` : undefined;
}

async function tab(page: Page, key = "Tab"): Promise<void> {
  await page.keyboard.press(key);
  expect(await page.evaluate(focusFault)).toBeUndefined();
}

async function choose(target: Locator, key = "Tab"): Promise<void> {
  const focused = () => target.evaluate((element) => element === document.activeElement);
  for (let tabs = 0; tabs < MOST_TABS && !(await focused()); tabs++) await tab(target.page(), key);
  await expect(target).toBeFocused();
  await target.page().keyboard.press("Enter");
}

test("an officer works the boards by keyboard alone, and always sees where the focus is", async ({ county }) => {
  const [officer, [patient = ""]] = await Promise.all([officerPhone(county, DESKTOP), queue(county, "A801", "A802")]);
  await raiseLevel(county);
  await county.officer.send("handoff.requested", termsOf("A801", "A802", patient));
  const { page } = officer;
  const button = (name: string | RegExp) => page.getByRole("button", { name, exact: true });

  await choose(button("Skip to content"), "Shift+Tab");
  await tab(page);
  await expect(page.getByRole("link", { name: "Review level" })).toBeFocused();
  await choose(button("Approve"));
  await expect.poll(async () => (await county.officer.state()).handoffs[0]?.state).toBe("approved");

  await choose(page.getByRole("link", { name: "Fleet" }), "Shift+Tab");
  await expect(page.getByRole("heading", { name: "Fleet" })).toBeFocused();
  await expect(page).toHaveTitle("Fleet · Surgeline");
  await choose(button(/^A803/));
  await expect(page.getByRole("dialog")).toBeVisible();
  for (let tabs = 0; tabs < 8; tabs++) await tab(page);
  await page.keyboard.press("Escape");
  await expect(page.locator("dialog")).toHaveCount(0);
  await expect(button(/^A803/)).toBeFocused();

  // One sheet leads to another, and the focus still comes back to where the first was opened.
  await page.keyboard.press("Enter");
  await choose(button("Set status"));
  await choose(button("Driver only"));
  await choose(page.getByRole("dialog").locator("[type=submit]"));
  await expect.poll(() => unitOf(county, "A803")).toMatchObject({ status: "driver_only" });
  await expect(button(/^A803/)).toBeFocused();
});
