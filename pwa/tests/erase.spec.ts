import { type County, expect, type Phone, test } from "./harness";
import { completeForm, sees, taps, transport, unitOf } from "./harness/scenes";

const HOUR = 3_600_000;

/** Offline, with an address, a sent form, a draft over it, and one unsent record. */
async function leftWithText(county: County): Promise<Phone> {
  const crew = await county.phone("Crew 1", { unit: "A801" });
  await transport(county, crew, "A801");
  await completeForm(crew, "Zyxwvu");
  await crew.synced();
  await expect.poll(() => crew.rows("texts")).toBe(2);
  await crew.goOffline();
  await taps(crew, "Arrived at hospital", "Add a patient", /^BLS/, "Short form", "Fall");
  await sees(crew, "Draft kept");
  return crew;
}

async function reopenAfter(crew: Phone, hours: number): Promise<void> {
  const screen = crew.page.url();
  await crew.page.goto("/NOTICES.txt");
  await crew.page.clock.setSystemTime(Date.now() + hours * HOUR);
  await crew.page.goto(screen);
  await sees(crew, "2 waiting");
}

test("after 72 hours a phone that only opens offline erases all but its unsent records", async ({ county }) => {
  const crew = await leftWithText(county);
  await reopenAfter(crew, 71);
  await expect(crew.page.getByLabel("Chief complaint")).toHaveValue("Fall");
  await reopenAfter(crew, 73);
  await expect.poll(() => crew.rows("texts")).toBe(0);
  await expect(crew.page.getByLabel("Chief complaint")).toHaveValue("");
  await crew.tap("Back");
  await sees(crew, "Transfer of care");
  await expect(crew.page.getByText(/Zyxwvu|Invented Lane/)).toHaveCount(0);
  // The clock has stepped, so the sent records are kept out of sight until it has run on for a shift.
  expect(await crew.rows("records")).toBeGreaterThan(2);
  await reopenAfter(crew, 84);
  await expect.poll(() => crew.rows("records")).toBe(2);
  await crew.goOnline();
  expect((await unitOf(county, "A801"))?.status).toBe("at_hospital");
});

test("a clock that leaps a year erases nothing until it has run on for a shift", { tag: "@thorough" }, async ({
  county,
}) => {
  const crew = await leftWithText(county);
  const year = 365 * 24;
  await reopenAfter(crew, year);
  await expect.poll(() => crew.stored()).toContain("doubted");
  await reopenAfter(crew, year + 11);
  await expect(crew.page.getByLabel("Chief complaint")).toHaveValue("Fall");
  await reopenAfter(crew, year + 13);
  await expect.poll(() => crew.rows("texts")).toBe(0);
});

test("a server whose clock jumps a year ahead and back costs a phone no draft and no record", {
  tag: "@thorough",
}, async ({ county }) => {
  const crew = await leftWithText(county);
  await crew.goOnline();
  const records = await crew.rows("records");
  let ahead = 365 * 24 * HOUR;
  const shifted = (text: string) =>
    text.replace(
      /"server_time":"(.+?)"/g,
      (_, at) => `"server_time":"${new Date(Date.parse(at) + ahead).toISOString()}"`,
    );
  await crew.page.route("**/sync", async (route) =>
    route.fulfill({ body: shifted(await (await route.fetch()).text()) }),
  );
  await crew.page.routeWebSocket("**/ws", (socket) =>
    socket.connectToServer().onMessage((frame) => socket.send(shifted(String(frame)))),
  );
  await crew.page.reload();
  await expect.poll(() => crew.stored()).toContain("parted");
  ahead = 0;
  await crew.page.reload();
  await crew.synced();
  await expect.poll(() => crew.stored()).not.toContain("parted");
  await expect(crew.page.getByLabel("Chief complaint")).toHaveValue("Fall");
  expect(await crew.rows("records")).toBe(records);
  await crew.page.unrouteAll({ behavior: "ignoreErrors" });
});
