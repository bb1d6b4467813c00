import { type County, DESKTOP, expect, type Phone } from "../harness";

export async function openDesk(county: County, device: object = DESKTOP): Promise<Phone> {
  const dispatcher = await county.phone("Dispatcher", { role: "dispatcher", ...device });
  await expect(dispatcher.page.getByRole("heading", { name: "Waiting for a unit" })).toBeVisible();
  return dispatcher;
}

/** Types into one field after another, and presses Enter. */
export async function type({ page }: Phone, ...fields: string[]): Promise<void> {
  for (const [index, text] of fields.entries()) {
    if (index > 0) await page.keyboard.press("Tab");
    await page.keyboard.type(text);
  }
  await page.keyboard.press("Enter");
}

/** Invented positions: the ambulances' stations run north in a line, about seven miles apart. */
export async function placeStations(county: County): Promise<void> {
  const admin = await county.actor("Surveyor", "admin");
  const stations = ["801", "802", "803", "804", "805", "806", "807", "808"].map((id, index) => ({
    id,
    name: `Station ${id}`,
    lat: 38.5 + index / 10,
    lon: -76.8,
  }));
  await admin.call("/roster", {
    stations,
    hospitals: [{ id: "H1", name: "Riverside General", lat: 38.8, lon: -76.4 }],
  });
}

export const occupy = (county: County, unit: string) =>
  county.officer.send("unit.status", { unit, status: "on_scene", incident: `C-${unit}` });
