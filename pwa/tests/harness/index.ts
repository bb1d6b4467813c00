import { test as base, expect } from "@playwright/test";
import { County } from "./county";

export { expectAccessible } from "./accessible";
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
