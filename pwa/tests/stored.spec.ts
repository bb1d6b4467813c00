import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { RecordReply } from "../src/wire/replies";
import { type County, expect, test } from "./harness";
import { surgeline } from "./harness/process";
import { sees } from "./harness/scenes";
import { load } from "./stored/dump";
import { type Fixture, fixtureNames, readFixture } from "./stored/fixture";

async function restore(county: County, fixture: Fixture): Promise<void> {
  const backup = join(county.folder, "backup.db");
  const keys = join(county.folder, "keys.json");
  writeFileSync(backup, fixture.backup, "base64");
  writeFileSync(keys, fixture.keys, "base64");
  await county.restart(() => {
    rmSync(county.data, { recursive: true });
    return surgeline("restore", "--data", county.data, "--keys", keys, backup);
  });
  county.officer = await county.actor("Desk officer", "officer");
}

for (const name of fixtureNames()) {
  test(`what an earlier version stored opens, and each record arrives whole under its author: ${name}`, async ({
    county,
  }) => {
    const fixture = readFixture(name);
    await restore(county, fixture);
    const phone = await county.device();
    await phone.page.goto("/healthz");
    await load(phone.page, fixture.phone, Date.now() - fixture.made_at);
    await phone.page.route("**/api/**", (route) => route.abort());
    await phone.page.routeWebSocket("**/ws", (socket) => socket.close());

    await phone.page.goto("/");
    await sees(phone, "4 waiting");
    await sees(phone, "O’Unsent");
    await expect(phone.page.getByText(/Núñez|Sentone/)).toHaveCount(0);
    await phone.tap(/short form/i);
    await expect(phone.page.getByLabel("Last name")).toHaveValue("Halftyped");

    await phone.page.unrouteAll();
    const ids = fixture.records.map(({ record }) => record.id);
    const arrived = async () => (await county.officer.log()).map(({ id }) => id).filter((id) => ids.includes(id));
    await phone.page.reload();
    await expect.poll(async () => (await arrived()).sort()).toEqual(ids.toSorted());
    for (const { author, record } of fixture.records) {
      const stored = await county.officer.call<RecordReply>(`/records/${record.id}`);
      expect(stored).toMatchObject({ author, kind: record.kind, result: "stored", data: record.data });
      expect(Date.parse(stored.at)).toBe(Date.parse(record.at));
    }
  });
}
