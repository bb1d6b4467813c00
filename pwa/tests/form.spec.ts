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
