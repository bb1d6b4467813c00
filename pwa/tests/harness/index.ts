import { AxeBuilder } from "@axe-core/playwright";
import { test as base, expect, type Page } from "@playwright/test";
import { County } from "./county";

export { Actor, minutesAgo } from "./actor";
export { DESKTOP, PHONE } from "./chromium";
export type { Phone } from "./phone";
export { type County, expect };

/** Each test gets a server of its own. Choose its plan with `test.use({ plan })`. */
export const test = base.extend<{ plan: string; county: County }>({
  plan: ["prince-georges", { option: true }],
  county: async ({ browser, plan }, use) => {
    const county = new County(browser);
    try {
      await county.start(plan);
      await use(county);
      expect(county.phones.flatMap((phone) => phone.faults)).toEqual([]);
    } finally {
      await county.close();
    }
  },
});

/** No WCAG 2.2 AA violation in light or dark, and nothing that scrolls sideways. */
export async function expectAccessible(page: Page): Promise<void> {
  // Only colours differ between the two.
  const checks = {
    dark: { type: "rule", values: ["color-contrast", "link-in-text-block"] },
    light: { type: "tag", values: ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"] },
  } satisfies Record<string, { type: "rule" | "tag"; values: string[] }>;
  for (const colorScheme of ["dark", "light"] as const) {
    await page.emulateMedia({ colorScheme });
    const axe = new AxeBuilder({ page })
      .setLegacyMode()
      .options({ runOnly: checks[colorScheme], resultTypes: ["violations"] });
    const { violations } = await axe.analyze();
    expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${colorScheme} ${id}: ${html}`))).toEqual([]);
  }
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(
    page.viewportSize()?.width ?? 0,
  );
}
