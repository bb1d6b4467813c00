import type { ClockStatus } from "../../src/wire/keeping";
import { expect, expectAccessible, minutesAgo, test } from "../harness";
import { sees } from "../harness/scenes";
import { officerPhone, reopenWith } from "./scenes";

const THOROUGH = { tag: "@thorough" };
const HOUR = 3600;
const YEAR = 365 * 86_400;
const downtime = { at: minutesAgo(600), seconds: 3 * HOUR, while_off: true };
const jump = { at: minutesAgo(5), seconds: YEAR };

test(
  "an officer is told of unusable records, a jump and a wrong clock, and not of downtime",
  THOROUGH,
  async ({ county }) => {
    const officer = await officerPhone(county);
    let clock: ClockStatus = { jumps: [downtime], unconfirmed_seconds: 3 * HOUR };
    let set_aside = 2;
    await reopenWith(officer, () => ({ clock, set_aside }));
    await sees(officer, "The server cannot use 2 stored records");
    await expect(officer.page.getByText(/clock|been off/)).toHaveCount(0);
    await officer.tap("Got it");
    clock = { jumps: [jump, downtime], unconfirmed_seconds: YEAR };
    await officer.page.reload();
    await sees(officer, "The server's clock jumped ahead 365 days");
    await expect(officer.page.getByText("cannot use")).toHaveCount(0);
    await expectAccessible(officer.page);
    clock = { jumps: [], unconfirmed_seconds: 0, ignored: "1970-01-02T00:00:00Z" };
    set_aside = 3;
    await officer.page.reload();
    await sees(officer, "The server cannot use 3 stored records");
    await sees(officer, "The server's clock is wrong");
  },
);

test(
  "an admin reads each jump, and can confirm the clock only from a device that agrees",
  THOROUGH,
  async ({ county }) => {
    const admin = await county.phone("Second admin", { role: "admin" });
    const { page } = admin;
    await page.clock.setSystemTime(Date.now() - HOUR * 1000);
    await reopenWith(admin, () => ({ clock: { jumps: [downtime, jump], unconfirmed_seconds: YEAR }, set_aside: 1 }));
    await sees(admin, "The server cannot use 1 stored record");
    await admin.tap("Check the clock");
    await sees(admin, "3 h 00 min after it last ran");
    await sees(admin, "The clock jumped ahead 365 days while the server was running");
    await sees(admin, "Erasing is held back by 365 days.");
    await admin.tap("The server's clock is right");
    await expect(page.getByRole("alert")).toContainText("differ by over five minutes");
    await expectAccessible(page);
    await page.clock.setSystemTime(Date.now());
    await admin.tap("The server's clock is right");
    await sees(admin, "The server's clock is confirmed");
    await expect(page.getByRole("alert")).toBeHidden();
  },
);
