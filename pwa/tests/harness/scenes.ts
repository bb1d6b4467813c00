import { expect } from "@playwright/test";
import type { County } from "./county";
import type { Phone } from "./phone";

export const raiseLevel = (county: County, level = "I") => county.officer.send("level.set", { level, reason: "Test" });

export async function dispatch(county: County, unit: string, incident: string, location = "12 Invented Lane") {
  await county.officer.send("incident.opened", { incident, location });
  await county.officer.send("assignment.made", { assignment: `${unit}-${incident}`, unit, incident });
}

export async function taps(phone: Phone, ...names: (string | RegExp)[]): Promise<void> {
  for (const name of names) await phone.tap(name);
}

/** A crew on A801 whose next tap is "En route". */
export async function dispatched(county: County, { persistent = false } = {}): Promise<Phone> {
  const crew = await county.phone("Crew 1", { unit: "A801", persistent });
  await dispatch(county, "A801", "C1");
  await crew.tap("Acknowledge");
  await sees(crew, "En route");
  await crew.synced();
  return crew;
}

/** Works a call from its assignment to the road to Riverside General. */
export async function transport(county: County, crew: Phone, unit: string): Promise<void> {
  await dispatch(county, unit, "C1");
  await taps(crew, "Acknowledge", "En route", "On scene", "Transport", /^Riverside General/);
  await sees(crew, "To Riverside General");
  await crew.synced();
}

export async function completeForm(crew: Phone, lastName: string): Promise<void> {
  await crew.tap("Short form");
  await crew.page.getByLabel("Chief complaint").fill("Twisted ankle");
  await crew.page.getByLabel("Last name").fill(lastName);
  await crew.tap("Save short form");
  await sees(crew, "Print form");
}

export const sees = (phone: Phone, text: string | RegExp) => expect(phone.page.getByText(text).first()).toBeVisible();

export const unitOf = async (county: County, id: string) =>
  (await county.officer.state()).units.find((unit) => unit.id === id);

/** The log's lines of one kind. */
export const logged = async (county: County, kind: string) =>
  (await county.officer.log()).filter((line) => line.kind === kind);

export const flags = async (county: County) => (await county.officer.state()).inbox.flatMap((item) => item.flags);
