import { readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { ageOf } from "../../src/rules/form/fields";

// The server words an age only in the PDF of a short form, which the generated cases do not reach. Its test of that
// reads the same file.
const cases = JSON.parse(readFileSync("../server/sheet/testdata/ages.json", "utf8"));

test("an age is shown as the server prints it", () => {
  expect(cases.length).toBeGreaterThan(0);
  for (const { form, shown } of cases) expect(ageOf(form) ?? "", JSON.stringify(form)).toBe(shown);
});
