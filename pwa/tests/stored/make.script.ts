// Adds a fixture of what the app stores. From pwa/, with the binary of the release whose format is to be kept:
//   SURGELINE_BINARY=/path/to/surgeline npx playwright test -c tests/scripts.config.ts stored
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { WireRecord } from "../../src/wire/records";
import { type County, type Phone, test } from "../harness";
import { surgeline } from "../harness/process";
import { completeForm, sees, taps } from "../harness/scenes";
import { dump, useKnownKey } from "./dump";
import { addFixture, type Fixture } from "./fixture";

async function backUp(county: County): Promise<Pick<Fixture, "backup" | "keys">> {
  const file = join(county.folder, "backup.db");
  await surgeline("backup", "--data", county.data, file);
  return { backup: readFileSync(file, "base64"), keys: readFileSync(join(county.data, "keys.json"), "base64") };
}

/** Notes each record that the phone offers, and lets none through that was saved while `held.back`. */
async function watch(phone: Phone, held: { author: string; back: boolean }) {
  const seen = new Map<string, { author: string; record: WireRecord; unsent: boolean }>();
  await phone.page.route("**/sync", (route) => {
    const { records }: { records: WireRecord[] } = route.request().postDataJSON();
    for (const record of records.filter(({ id }) => !seen.has(id))) {
      seen.set(record.id, { author: held.author, record, unsent: held.back });
    }
    return records.some(({ id }) => seen.get(id)?.unsent) ? route.abort() : route.continue();
  });
  return seen;
}

test("two people leave sent and unsent records and a draft on one phone", async ({ county }) => {
  for (const name of ["Crew 1", "Crew 2"]) await county.account(name);
  const server = await backUp(county);
  const phone = await county.device();
  await useKnownKey(phone.page);
  const held = { author: "Crew 1", back: false };
  const seen = await watch(phone, held);
  const work = async (user: string, unit: RegExp, sent: string, unsent: string) => {
    await phone.signIn(user);
    await taps(phone, unit, "Start a call", "En route", "On scene", "Transport", /^Riverside General/);
    await completeForm(phone, sent);
    await phone.synced();
    held.back = true;
    await taps(phone, "Arrived at hospital", "Add a patient", /^BLS/);
    await completeForm(phone, unsent);
    await sees(phone, "3 waiting");
    await phone.page.waitForRequest((request) => request.postData()?.includes(unsent) ?? false);
  };

  await phone.page.goto("/");
  await work("crew-1", /^A801/, "Sentone", "Núñez-李");
  await taps(phone, "Menu", /^Sign out/);
  Object.assign(held, { author: "Crew 2", back: false });
  await work("crew-2", /^A802/, "Senttwo", "O’Unsent");
  await taps(phone, "Add a patient", /^BLS/, "Short form");
  await phone.page.getByLabel("Last name").fill("Halftyped");
  await sees(phone, "Draft kept");
  await phone.page.waitForRequest((request) => (request.postData()?.match(/patient\.added/g) ?? []).length === 2);

  const records = [...seen.values()].map(({ author, record }) => ({ author, record }));
  addFixture({ made_at: Date.now(), phone: await dump(phone.page), ...server, records });
});
