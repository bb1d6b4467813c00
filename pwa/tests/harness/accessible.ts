import { expect, type Page } from "@playwright/test";
import axe, { type RunOnly } from "axe-core";

/** Only colours differ between the two. */
const CHECKS: [scheme: "dark" | "light", RunOnly][] = [
  ["dark", { type: "rule", values: ["color-contrast", "link-in-text-block"] }],
  ["light", { type: "tag", values: ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa", "best-practice"] }],
];

async function violations(runOnly: RunOnly): Promise<string[]> {
  const engine = (window as unknown as { axe: typeof axe }).axe;
  const found = await engine.run(document, { runOnly, resultTypes: ["violations"], selectors: false });
  return found.violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}

/** No violation of WCAG 2.2 AA or of axe's best practices in light or dark, and nothing that scrolls sideways. */
export async function expectAccessible(page: Page): Promise<void> {
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(`${axe.source};0`);
  for (const [colorScheme, runOnly] of CHECKS) {
    await page.emulateMedia({ colorScheme });
    expect(await page.evaluate(violations, runOnly), colorScheme).toEqual([]);
  }
  const width = await page.evaluate(() => document.documentElement.scrollWidth);
  expect(width).toBeLessThanOrEqual(page.viewportSize()?.width ?? 0);
}
