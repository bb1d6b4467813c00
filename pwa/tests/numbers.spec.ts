import { v7 } from "uuid";
import { overlay } from "../src/rules/overlay";
import type { Entry } from "../src/sync/entry";
import type { WireRecord } from "../src/wire/records";
import type { State } from "../src/wire/state";
import { crewOf } from "./boards/scenes";
import { type County, expect, minutesAgo, test } from "./harness";
import { sees, taps } from "./harness/scenes";

const THOROUGH = { tag: "@thorough" };

/** What an officer's phone shows of an unsent record, and what the server shows once it has it. */
async function beforeAndAfter(county: County, entry: Entry): Promise<State[]> {
  const record = { ...entry, id: v7(), at: minutesAgo(0) } as WireRecord;
  const offline = overlay(await county.officer.state(), [{ record, waiting: true }], []);
  await county.officer.call("/sync", { records: [record] });
  return [offline, await county.officer.state()];
}

test("a reused call number and a dismissed patient show offline as the server will show them", async ({ county }) => {
  for (const [incident, hours, determinant] of [
    ["C1", 13, undefined],
    ["C2", 11, "10D2"],
  ] as const) {
    await county.officer.send(
      "incident.opened",
      { incident, determinant: "10D2", needs_transport: false },
      minutesAgo(hours * 60),
    );
    for (const { incidents } of await beforeAndAfter(county, { kind: "incident.opened", data: { incident } })) {
      const call = incidents.find(({ id }) => id === incident);
      expect([call?.determinant, call?.pending]).toEqual([determinant, !determinant]);
    }
  }
  const patient = await county.waitingPatient("A801");
  for (const { patients, units, hospitals } of await beforeAndAfter(county, {
    kind: "patient.dismissed",
    data: { patient },
  })) {
    expect([patients, units.flatMap((unit) => unit.patients), hospitals.map((each) => each.waiting)]).toEqual([
      [],
      [],
      [0, 0],
    ]);
  }
});

test(
  "a crew that joins a closed call by its own word is told calmly that it has no location",
  THOROUGH,
  async ({ county }) => {
    const crew = await county.phone("Crew 1", { unit: "A801" });
    await county.officer.send("incident.opened", { incident: "C1", location: "12 Invented Lane" }, minutesAgo(9));
    await county.officer.send("incident.closed", { incident: "C1" }, minutesAgo(5));
    await crew.tap("Start a call");
    await crew.page.getByLabel("Call number").fill("C1");
    await taps(crew, "En route");
    await crew.synced();
    await sees(crew, "This call is closed. Ask by radio if you need its location.");
    await expect(crew.page.getByText("Invented Lane")).toHaveCount(0);
    await expect(crew.page.getByRole("alert")).toHaveCount(0);
  },
);

test(
  "a crew is not shown the address that it read for the last call of the same number",
  THOROUGH,
  async ({ county }) => {
    const crew = await county.phone("Crew 1", { unit: "A801" });
    const long = minutesAgo(13 * 60);
    await county.officer.send("incident.opened", { incident: "C1", location: "12 Invented Lane" }, long);
    await county.officer.send("assignment.made", { assignment: "first", unit: "A801", incident: "C1" }, long);
    await sees(crew, "12 Invented Lane");
    await (await crewOf(county, "A801")).send(
      "unit.status",
      { unit: "A801", status: "available" },
      minutesAgo(12.5 * 60),
    );
    await county.officer.send("incident.opened", { incident: "C1" });
    await county.officer.send("assignment.made", { assignment: "second", unit: "A801", incident: "C1" });
    await sees(crew, "Location by radio");
    await expect(crew.page.getByText("Invented Lane")).toHaveCount(0);
  },
);
