import { expect, expectAccessible, type Phone, test } from "../harness";
import { PASSWORD } from "../harness/phone";
import { sees, taps } from "../harness/scenes";

const CHOSEN = "a longer invented phrase";

async function change(phone: Phone, present: string, again: string): Promise<void> {
  await phone.page.getByLabel("Present password").fill(present);
  await phone.page.getByLabel("New password", { exact: true }).fill(CHOSEN);
  await phone.page.getByLabel("New password again").fill(again);
  await phone.tap("Change password");
}

test("a crew changes its own password, is told of each slip, and stays signed in", { tag: "@thorough" }, async ({
  county,
}) => {
  const crew = await county.phone("Crew 1", { unit: "A801" });
  await taps(crew, "Menu", /^Password/);
  await change(crew, PASSWORD, "something else");
  await sees(crew, "The two new passwords differ");
  await change(crew, "not the present one", CHOSEN);
  await expect(crew.page.getByRole("alert")).toContainText("present password");
  await expectAccessible(crew.page);
  await change(crew, PASSWORD, CHOSEN);
  await sees(crew, "1 other device still signed in.");
  await crew.synced();
  const signIn = (password: string) => county.officer.call("/auth/login", { user: "crew-1", password });
  await expect(signIn(PASSWORD)).rejects.toThrow();
  expect(await signIn(CHOSEN)).toHaveProperty("access_token");
});
