import { fileURLToPath } from "node:url";
import { type County, DESKTOP, expect, test } from "./harness";

// The README's pictures, from the demo: "make pictures". This is not one of the tests.
test.use({ plan: "demo" });

const folder = fileURLToPath(new URL("../../docs/images/", import.meta.url));

async function enter(county: County, persona: RegExp, options: Parameters<County["device"]>[0]) {
  const phone = await county.device(options);
  await phone.page.goto("/");
  await phone.tap(persona);
  await phone.synced();
  return phone.page;
}

test("the officer's board, a crew at the hospital, and the bay", async ({ county }) => {
  const board = await enter(county, /^Duty officer/, DESKTOP);
  await expect(board.getByRole("button", { name: /^Approve/ }).first()).toBeVisible();
  await board.screenshot({ path: `${folder}board.png` });

  const crew = await enter(county, /^Second crew/, { deviceScaleFactor: 2 });
  await expect(crew.getByRole("button", { name: /^Transfer of care/ })).toBeVisible();
  await crew.screenshot({ path: `${folder}crew.png` });

  const chief = await enter(county, /^Battalion chief/, { deviceScaleFactor: 2, colorScheme: "dark" });
  await chief.goto("/#/bay/329");
  await expect(chief.getByText("Here, longest wait first")).toBeVisible();
  await chief.screenshot({ path: `${folder}bay.png` });
});
