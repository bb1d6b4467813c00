import { expect, test } from "@playwright/test";
import { ageOf } from "../../src/rules/form/fields";

// The server words an age only in the PDF of a short form, which the generated cases do not reach.
test("an age with no unit is shown with none, as the server prints it", () => {
  const chief_complaint = "Fever";
  expect(ageOf({ chief_complaint, age: 6 })).toBe("6");
  expect(ageOf({ chief_complaint, age: 6, age_unit: "months" })).toBe("6 months");
  expect(ageOf({ chief_complaint, age: 1, age_unit: "years" })).toBe("1 year");
  expect(ageOf({ chief_complaint })).toBeUndefined();
});
