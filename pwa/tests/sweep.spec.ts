import { readFileSync } from "node:fs";
import type { CrewScreen } from "../src/crew";
import { visit } from "./boards/scenes";
import { type County, DESKTOP, expect, expectAccessible, minutesAgo, PHONE, type Phone, test } from "./harness";
import { dispatch, raiseLevel, sees, taps } from "./harness/scenes";

const THOROUGH = { tag: "@thorough" };
const SWEEP_MS = 900_000;

/** The boards' own table of screens. Those that only some plans have are told apart by `applies`. */
function boardPaths(planned: boolean): string[] {
  const table = readFileSync(new URL("../src/boards/screens.tsx", import.meta.url), "utf8");
  const lines = table.split("\n").filter((line) => line.includes("applies:") === planned);
  return lines.flatMap((line) => /\bpath: "(.+?)"/.exec(line)?.[1] ?? []);
}

/** At both sizes, and each in light and dark. A violation names its screen. */
async function check({ page }: Phone, screen: string): Promise<void> {
  await expect(page.getByRole("heading", { level: 1 })).toBeAttached();
  await expect(page.locator(".spinner")).toHaveCount(0);
  for (const { viewport } of [PHONE, DESKTOP]) {
    await page.setViewportSize(viewport);
    await test.step(`${screen} at ${viewport.width} px`, () => expectAccessible(page));
  }
}

/** Follows each link of the navigation that is `wanted`, and gives their paths. */
async function sweepBoards(phone: Phone, wanted: (path: string) => boolean): Promise<string[]> {
  const links = phone.page.getByRole("navigation").locator("a");
  await expect(links.first()).toBeVisible();
  const paths = (await links.evaluateAll((all) => all.map((link) => (link as HTMLAnchorElement).hash.slice(2)))).filter(
    wanted,
  );
  for (const path of paths) {
    await visit(phone, path);
    await expect(links.and(phone.page.locator("[aria-current]"))).toHaveAttribute("href", `#/${path}`);
    await check(phone, path);
  }
  return paths;
}

/** The menu, and whatever each of its rows opens. */
async function sweepMenu(phone: Phone): Promise<void> {
  const rows = phone.page.getByRole("dialog").locator(".row-title");
  await phone.tap("Menu");
  await check(phone, "menu");
  const titles = (await rows.allInnerTexts()).filter((title) => !/^Sign out|new window/.test(title));
  await phone.page.keyboard.press("Escape");
  expect(titles).toContain("My records");
  for (const title of titles) {
    await phone.tap("Menu");
    await rows.getByText(title, { exact: true }).click();
    await check(phone, title);
    await phone.page.keyboard.press("Escape");
  }
}

test.describe(() => {
  test.use({ plan: "demo" });

  test("axe passes every board of every role in the demo, and the menu's screens", THOROUGH, async ({ county }) => {
    test.setTimeout(SWEEP_MS);
    const seen: string[] = [];
    for (const role of ["Dispatcher", "Duty officer", "Hospital", "Admin"]) {
      const phone = await county.device(DESKTOP);
      await phone.page.goto("/");
      await phone.tap(new RegExp(`^${role}`));
      // The admin is given more of the shared screens than anyone else.
      seen.push(...(await sweepBoards(phone, (path) => role === "Admin" || !seen.includes(path))));
      if (role === "Admin") await sweepMenu(phone);
      await phone.page.close();
    }
    expect(seen).toEqual(expect.arrayContaining(boardPaths(false)));
  });
});

async function sweepLock(crew: Phone): Promise<void> {
  await visit(crew, "lock");
  await taps(crew, ..."2580", "Next", ..."2580", "Set PIN");
  await sees(crew, "Lock now");
  await check(crew, "lock settings");
  await crew.tap("Lock now");
  await expect(crew.page.getByRole("dialog", { name: "Locked" })).toBeVisible();
  await expectAccessible(crew.page);
  await crew.tap("Forgot PIN");
  await sees(crew, "Password");
  await expectAccessible(crew.page);
}

/** A screen's address, and its heading. The type checker asks for a row here when a crew gets a new screen. */
type Stops = Record<CrewScreen, [address: string, heading: string | RegExp][]>;

const crewStops = (patient: string): Stops => ({
  guide: [["", "Acuity guide"]],
  reports: [["", "Reports and patients"]],
  flags: [["", "Flagged records"]],
  patient: [[patient, "Testpatient"]],
  form: [[patient, "Short form"]],
  sheet: [[patient, "Sheet for the hospital"]],
  status: [["", "Change status"]],
  call: [["", "Start a call"]],
  destination: [["", "Choose a hospital"]],
  leave: [["", "Leave for another call"]],
  divert: [["", "Divert to another call"]],
  duty: [
    ["position", /position/i],
    ["station", "Station crews"],
    ["check", "Daily status check"],
    ["response", "Mileage and exceptions"],
  ],
  handoff: [["", "Hand off"]],
  receive: [["", /^Receive/]],
  give: [[`H/A802/${patient}`, "Hand off to A802"]],
});

/** A built-in plan, with the parts switched on that give a crew more screens. */
const FULL_PLAN = readFileSync(new URL("../../domain/plan/builtin/prince-georges.yaml", import.meta.url), "utf8")
  .replace(/^staffing:.*/m, 'staffing:\n  confirm_by: "08:30"')
  .concat("\nfirst_responders: {may_leave: true}\n");

async function sweepCrew(county: County): Promise<void> {
  const crew = await county.phone("Crew 1", { unit: "A801" });
  await dispatch(county, "A801", "C-A801");
  const patient = await county.waitingPatient("A801");
  await county.waitingPatient("A802", { at: minutesAgo(45) });
  for (const [name, stops] of Object.entries(crewStops(patient))) {
    for (const [address, heading] of stops) {
      await visit(crew, `${name}/${address}`);
      await expect(crew.page.getByRole("heading", { level: 1 })).toHaveText(heading);
      await check(crew, name);
    }
  }
  await visit(crew, "");
  await sweepMenu(crew);
  await sweepLock(crew);
}

test.describe(() => {
  test.use({ plan: "el-dorado" });

  test("axe passes the boards that only some plans have", THOROUGH, async ({ county }) => {
    const officer = await county.phone("Duty officer", { role: "officer", ...DESKTOP });
    const wanted = [...boardPaths(true), "staffing", "calls"];
    expect((await sweepBoards(officer, (path) => wanted.includes(path))).sort()).toEqual(wanted.sort());
  });
});

test.describe(() => {
  test.use({ plan: FULL_PLAN });

  test("axe passes every screen of a crew", THOROUGH, async ({ county }) => {
    test.setTimeout(SWEEP_MS);
    await raiseLevel(county, "II");
    await sweepCrew(county);
  });
});
