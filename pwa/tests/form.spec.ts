import { faultsOf } from "../src/crew/form/faults";
import { crewOf, sendAnything } from "./boards/scenes";
import { expect, test } from "./harness";
import { sees, taps, transport } from "./harness/scenes";

test.use({
  plan: `name: Example County
time_zone: America/New_York
levels: [{id: green, name: Normal}, {id: red, name: Critical, when_any: [{measure: available, at_most: 0}]}]
short_form:
  from_level: green
  hide: [notes, clinician]
  require: [last_name, sex]
  add:
    - {id: tag, label: Triage tag, type: choice, options: [Green, Yellow], required: true}
    - {id: weight, label: Weight, type: number}`,
});

test("H2: the plan hides, requires and adds fields, and an unknown identity needs no name", async ({ county }) => {
  const crew = await county.phone("Crew 1", { unit: "A801" });
  const { page } = crew;
  await transport(county, crew, "A801");
  await taps(crew, "Short form", "Fall");
  await expect(page.getByLabel("Notes")).toBeHidden();
  await page.getByLabel("Weight").fill("heavy");
  await crew.tap("Save short form");
  await expect(page.getByText("This is required.")).toHaveCount(3);
  await sees(crew, "Enter a number.");

  await page.getByLabel("Identity unknown").check();
  await page.getByLabel("Weight").fill("70.5");
  await taps(crew, "Female", "Yellow", "Save short form");
  await sees(crew, "Print form");
  await crew.synced();
  const [patient] = (await county.officer.state()).patients;
  expect((await county.officer.call<{ form: object }>(`/patients/${patient?.id}`)).form).toEqual({
    chief_complaint: "Fall",
    identity_unknown: true,
    sex: "female",
    extra: { tag: "Yellow", weight: 70.5 },
  });
});

test("a form of odd shapes from another program is shown whole, and can be updated", async ({ county }) => {
  const crew = await county.phone("Crew 1", { unit: "A801" });
  const patient = await county.waitingPatient("A801");
  const form = {
    chief_complaint: "Fall",
    last_name: "Odd",
    vitals: [{ pulse: 88 }],
    allergies: ["Latex", "Eggs"],
    extra: 5,
  };
  await sendAnything(await crewOf(county, "A801"), "shortform.completed", { patient, form });
  await crew.tap(/^Odd/);
  await sees(crew, "Vitals: pulse 88");
  await crew.tap(/^Update the short form/);
  await expect(crew.page.getByLabel("Allergies", { exact: true })).toHaveValue("Latex; Eggs");
});

test("a baby born today east of Greenwich has a birth date, and one born next week has none", () => {
  const rules = { from_level: "green", hide: [], require: [], add: [], report_due_hours: 24 };
  const morningInAuckland = Date.parse("2026-01-06T09:00:00+13:00");
  const fault = (birth_date: string) =>
    faultsOf({ chief_complaint: "Birth", birth_date, vitals: [], extra: {} }, rules, morningInAuckland).birth_date;
  expect([fault("2026-01-06"), fault("2026-01-13")]).toEqual([undefined, "Check the year."]);
});

test("a form that retention has erased says so, and offers no blank one in its place", { tag: "@thorough" }, async ({
  county,
}) => {
  const crew = await county.phone("Crew 1", { unit: "A801", serviceWorkers: "block" });
  // No text here is a day old, so it is erased from the server's reply.
  await crew.page.route("**/api/v1/patients/*", async (route) =>
    route.fulfill({ json: { ...(await (await route.fetch()).json()), form: null, erased: true } }),
  );
  const patient = await county.waitingPatient("A801");
  await sees(crew, "Print form");
  for (const screen of ["patient", "form", "sheet"]) {
    await crew.page.goto(`/#/${screen}/${patient}`);
    await sees(crew, "erased after the agency's retention period");
    await expect(crew.page.getByText("Riverside General")).toBeVisible();
    await expect(crew.page.getByLabel("Chief complaint")).toBeHidden();
  }
  await expect(crew.page.getByRole("button", { name: "Share" })).toBeDisabled();
});

test("a Wi-Fi sign-in page is not handed over as the sheet's PDF", { tag: "@thorough" }, async ({ county }) => {
  const crew = await county.phone("Crew 1", { unit: "A801", serviceWorkers: "block" });
  await county.waitingPatient("A801");
  await crew.page.route("**/sheet.pdf", (route) => route.fulfill({ contentType: "text/html", body: "<h1>Guest</h1>" }));
  await taps(crew, "Print form", "PDF");
  await sees(crew, "The server cannot be reached");
});
