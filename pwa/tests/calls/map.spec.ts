import { region } from "../boards/scenes";
import { DESKTOP, expect, expectAccessible, test } from "../harness";
import { sees } from "../harness/scenes";
import { placeStations } from "./scenes";

test("the map shows units, queues and calls with no tiles, and an admin's attribution stays text", {
  tag: "@thorough",
}, async ({ county }) => {
  await placeStations(county);
  await county.waitingPatient("A801");
  await county.officer.send("incident.opened", { incident: "<i>C1", pattern: "ALS2", lat: 38.6, lon: -77.2 });
  const chief = await county.phone("Chief", { role: "chief", ...DESKTOP });
  await chief.tap("Map");
  const map = region(chief, "Map, with north at the top");
  for (const text of ["Call <i>C1", "1 patient waiting", "A801", "A808", /^\d+ mi$/]) {
    await expect(map.getByText(text)).toBeVisible();
    await expect(map.getByText(text)).toBeInViewport();
  }
  await expect(map.locator("img")).toHaveCount(0);
  await county.officer.send("unit.status", { unit: "A802", status: "out_of_service", reason: "mechanical" });
  await expect(region(chief, "On the map")).toContainText("Out of service A802");
  await expect(region(chief, "With no position")).toContainText("Available M809");
  await chief.page.getByLabel("Find a unit, call or place").fill("a801");
  await expect(region(chief, "On the map").getByRole("listitem")).toHaveText([/Riverside General.*At hospital A801/]);
  await expectAccessible(chief.page);

  const admin = await county.phone("Map keeper", { role: "admin", ...DESKTOP, serviceWorkers: "block" });
  const tile = '<svg xmlns="http://www.w3.org/2000/svg" width="256" height="256"/>';
  await admin.context.route("https://tiles.invalid/**", (asked) =>
    asked.fulfill({ contentType: "image/svg+xml", body: tile }),
  );
  await admin.tap("Map");
  await admin.page.getByLabel("Tile address").fill("https://tiles.invalid/{z}/{x}/{y}.png");
  await admin.page.getByLabel("Attribution").fill("<b>County GIS</b>");
  await admin.tap("Save background");
  await admin.tap("Reload now");
  await sees(admin, "<b>County GIS</b>");
  await expect(admin.page.locator(".leaflet-tile-loaded").first()).toBeVisible();
});
