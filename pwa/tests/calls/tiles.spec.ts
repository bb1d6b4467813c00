import { DESKTOP, expect, test } from "../harness";
import { placeStations } from "./scenes";

const TILE = '<svg xmlns="http://www.w3.org/2000/svg" width="256" height="256"/>';

function shows(address: string): Promise<boolean> {
  const image = Object.assign(new Image(), { src: address });
  return image.decode().then(
    () => true,
    () => false,
  );
}

test("an installed app shows no other host's images until an admin names it for the map", {
  tag: "@thorough",
}, async ({ county }) => {
  await placeStations(county);
  const admin = await county.phone("Map keeper", { role: "admin", ...DESKTOP });
  const host = county.server.url.replace("http:", "https:");
  await admin.context.route(`${host}/**`, (asked) => asked.fulfill({ contentType: "image/svg+xml", body: TILE }));
  await admin.installed();
  await admin.page.reload();
  expect(await admin.page.evaluate(shows, `${host}/1/1/1.png`)).toBe(false);

  await admin.tap("Map");
  await admin.page.getByLabel("Tile address").fill(`${host}/{z}/{x}/{y}.png`);
  await admin.tap("Save background");
  await admin.tap("Reload now");
  await expect(admin.page.locator(".leaflet-tile-loaded").first()).toBeVisible();
});
