import { REVIEW_AFTER_MS } from "../../src/sync/tokens";
import type { Person } from "../../src/wire/admin";
import { visit } from "../boards/scenes";
import { type County, expect, expectAccessible, type Phone, test } from "../harness";
import { dispatched, sees, taps, unitOf } from "../harness/scenes";

/** Does something to Crew 1's account while its phone has no signal, then gives the signal back. */
async function meanwhile(county: County, crew: Phone, action: string, body: object): Promise<void> {
  const admin = await county.actor("Script", "admin");
  const { accounts } = await admin.call<{ accounts: Person[] }>("/accounts");
  await admin.call(`/accounts/${accounts.find(({ name }) => name === "Crew 1")?.id}${action}`, body);
  crew.network.restore();
  await crew.page.evaluate(() => dispatchEvent(new Event("online")));
  await sees(crew, "Your sign-in has ended");
}

test("a retired crew's unsent taps reach an officer unaided, who confirms them, undo and all", async ({ county }) => {
  const crew = await dispatched(county);
  await crew.goOffline();
  await taps(crew, "En route", "On scene");
  await sees(crew, "2 waiting");
  await crew.tap("Undo");
  await sees(crew, "3 waiting");
  await meanwhile(county, crew, "", { retired: true });
  await sees(crew, "3 records went to the duty officer for review");
  await expectAccessible(crew.page);
  expect((await unitOf(county, "A801"))?.status).toBe("dispatched");

  const officer = await county.phone("Duty officer", { role: "officer" });
  await visit(officer, "inbox");
  await sees(officer, "Crew 1 sent 3 records with no sign-in");
  await officer.tap("Confirm all");
  await sees(officer, "The inbox is clear");
  await officer.synced();
  expect((await unitOf(county, "A801"))?.status).toBe("en_route");
});

test("a crew that could sign in again is waited for, and then not for ever", { tag: "@thorough" }, async ({
  county,
}) => {
  const crew = await dispatched(county);
  await crew.goOffline();
  await crew.tap("En route");
  await sees(crew, "1 waiting");
  const held = crew.page.waitForResponse((reply) => reply.url().endsWith("/sync/review") && reply.status() === 409);
  await meanwhile(county, crew, "/sign-out", {});
  await held;
  await crew.tap("Sign in again");
  await crew.signIn("crew-1");
  expect((await unitOf(county, "A801"))?.status).toBe("en_route");

  await crew.goOffline();
  await crew.tap("On scene");
  await sees(crew, "1 waiting");
  await meanwhile(county, crew, "/sign-out", {});
  await crew.page.clock.setSystemTime(Date.now() + REVIEW_AFTER_MS + 1000);
  await crew.page.reload();
  await sees(crew, "1 record went to the duty officer for review");
  expect((await county.officer.state()).inbox).toMatchObject([{ author: "Crew 1", result: "review" }]);
});
