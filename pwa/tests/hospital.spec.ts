import type { PatientReply } from "../src/wire/replies";
import { expect, minutesAgo, test } from "./harness";
import { completeForm, flags, logged, raiseLevel, sees, taps, transport, unitOf } from "./harness/scenes";

test("H1: arrival, transfer of care and clear are one tap each, and a short form at most eight", async ({ county }) => {
  const crew = await county.phone("Crew 1", { unit: "A801" });
  await transport(county, crew, "A801");
  const patient = async () => (await county.officer.state()).patients[0];

  await crew.tap("Arrived at hospital");
  await expect.poll(async () => (await patient())?.arrived_at).toBeTruthy();
  await taps(crew, "Short form", "Fall", "Save short form");
  await expect.poll(async () => (await patient())?.form_rev).toBeTruthy();
  await crew.tap("Transfer of care");
  await expect.poll(async () => (await patient())?.transferred_at).toBeTruthy();
  await crew.tap("Clear");
  await expect.poll(async () => (await unitOf(county, "A801"))?.status).toBe("available");
});

test("H2: the form checks vitals, prints on one page offline, and leaves a full report owed", async ({ county }) => {
  const crew = await county.phone("Crew 1", { unit: "A801" });
  const { page } = crew;
  await transport(county, crew, "A801");
  await crew.goOffline();
  await taps(crew, "Arrived at hospital", "Short form", "Add vitals");
  await page.getByLabel("SpO₂").fill("970");
  await crew.tap("Save short form");
  await sees(crew, "This is required.");
  await sees(crew, "Enter 0 to 100.");

  await page.getByLabel("SpO₂").fill("97");
  await page.getByLabel("Chief complaint").fill("<b>Fall</b>");
  await page.getByLabel("Last name").fill("李");
  for (const long of ["History", "Medications", "Treatments", "Notes"])
    await page.getByLabel(long).fill("Some words. ".repeat(83));
  await crew.tap("Add vitals");
  await page.getByRole("group", { name: "Vitals 2" }).getByLabel("Temp.").fill("37,5");
  await taps(crew, "Save short form", "Print form");
  await sees(crew, "<b>Fall</b>");
  expect((await page.pdf()).toString("latin1").match(/\/Type \/Page\b/g)).toHaveLength(1);
  const download = async (name: string) =>
    (await Promise.all([page.waitForEvent("download"), crew.tap(name)]))[0].suggestedFilename();
  expect(await download("Share")).toBe("short-form.png");

  await crew.goOnline();
  expect(await download("PDF")).toBe("short-form.pdf");
  const { patients } = await county.officer.state();
  const { form } = await county.officer.call<PatientReply>(`/patients/${patients[0]?.id}`);
  expect(form).toMatchObject({ last_name: "李", clinician: "Crew 1", vitals: [{ spo2: 97 }, { temperature_c: 37.5 }] });

  await taps(crew, "Back", /1 full report owed/, "Mark filed");
  await sees(crew, "No full reports owed");
  await expect.poll(async () => (await county.officer.state()).reports[0]?.filed_at).toBeTruthy();
});

test("H5: a holder marks a patient worse in one tap, and a nurse signs on the phone", async ({ county }) => {
  const crew = await county.phone("Crew 1", { unit: "A801" });
  const id = await county.waitingPatient("A801");
  await taps(crew, "Mark worse", /^Testpatient/, "Transfer with signature");
  await crew.page.getByLabel("Received by").fill("Charge nurse");
  await crew.page.getByRole("img", { name: "Signature box" }).click();
  await crew.tap("Save transfer of care");
  await sees(crew, "Care transferred to Riverside General");
  await crew.synced();
  const patient = await county.officer.call<PatientReply>(`/patients/${id}`);
  expect(patient).toMatchObject({ care: "als", holder: null, received_by: "Charge nurse" });
  expect(patient.signature).toMatch(/^data:image\/png/);
});

test("H6: clearing with a patient is stopped, recorded if it already happened, and the crew hears the outcome", async ({
  county,
}) => {
  const crew = await county.phone("Crew 1", { unit: "A801" });
  await county.waitingPatient("A801", { at: minutesAgo(10) });
  await sees(crew, "Testpatient");
  await taps(crew, "Change status", /^Clear/);
  await sees(crew, "A801 still holds 1 patient");
  expect((await unitOf(county, "A801"))?.status).toBe("at_hospital");

  await taps(crew, "This already happened", "5 min earlier", "Record it");
  await expect.poll(() => flags(county)).toEqual(["cleared_with_patient"]);
  const [item] = (await county.officer.state()).inbox;
  expect(Date.parse(item?.at ?? "")).toBeLessThan(Date.parse(minutesAgo(4)));
  await county.officer.send("record.resolved", { record: item?.id ?? "", outcome: "confirmed" });
  await sees(crew, /confirmed it at/);
});

test("undo and later correction show at once offline, and the server ends the same", async ({ county }) => {
  const crew = await county.phone("Crew 1", { unit: "A801" });
  await county.waitingPatient("A801", { at: minutesAgo(20) });
  await crew.tap("Transfer of care");
  await sees(crew, "Saved: transfer of care");
  await crew.synced();
  await crew.goOffline();

  await taps(crew, "My records", /^Transfer of care at/);
  await crew.page.getByLabel("This did not happen").check();
  await taps(crew, "Tapped by mistake", "Save correction", "Back", "Transfer of care", "Clear");
  await sees(crew, "Saved: clear");
  await crew.tap("Undo");
  await sees(crew, "At hospital");
  await taps(crew, "My records", /^Transfer of care at.*Waiting/, "5 min earlier", "Tapped late", "Save correction");
  await sees(crew, /first recorded as/);

  await crew.goOnline();
  const [patient] = (await county.officer.state()).patients;
  expect(Date.parse(patient?.transferred_at ?? "")).toBeLessThan(Date.parse(minutesAgo(4)));
  expect((await unitOf(county, "A801"))?.status).toBe("at_hospital");
  expect(await logged(county, "record.amended")).toHaveLength(3);
});

test("a crew choosing a destination sees queues and diversion, and can add a second patient", {
  tag: "@thorough",
}, async ({ county }) => {
  const crew = await county.phone("Crew 1", { unit: "A801" });
  await raiseLevel(county);
  await county.waitingPatient("A802", { hospital: "H2", at: minutesAgo(40) });
  await county.officer.send("hospital.diverted", { hospital: "H2", on: true });
  await transport(county, crew, "A801");
  await crew.tap("Change hospital");
  await expect(crew.page.getByRole("button", { name: /^Hillcrest/ })).toHaveText(
    /On diversion.*Wait 4\d min.*1 unit there/,
  );
  await crew.tap("Back");
  await completeForm(crew, "First");
  await taps(crew, "Add a patient", "BLS", "Arrived at hospital", "Transfer this patient: Patient 2");
  await expect.poll(async () => (await unitOf(county, "A801"))?.patients).toHaveLength(1);
  await expect.poll(() => logged(county, "patient.transferred")).toHaveLength(1);
  await expect(crew.page.getByRole("heading", { name: "First" })).toBeVisible();
});

test.describe(() => {
  test.use({ plan: "el-dorado" });

  test("H10: a crew is reminded at the plan's clock and gives a delay reason", async ({ county }) => {
    const crew = await county.phone("Crew 1", { unit: "A801" });
    const last = (await county.officer.state()).plan.clocks.at(-1);
    await county.waitingPatient("A801", { at: minutesAgo((last?.minutes ?? 0) + 1) });
    await sees(crew, last?.reminder ?? "a reminder");
    await taps(crew, "Delay reason", "Decontamination");
    await expect.poll(async () => (await unitOf(county, "A801"))?.delay).toBe("decontamination");
  });
});

test("H2: with no signal, the full report is due from dispatch, as the server will have it", {
  tag: "@thorough",
}, async ({ county }) => {
  const crew = await county.phone("Crew 1", { unit: "A801" });
  await county.officer.send("assignment.made", { assignment: "S1", unit: "A801", incident: "C1" }, minutesAgo(90));
  await taps(crew, "Acknowledge", "En route", "On scene", "Transport", /^Riverside General/);
  await crew.synced();
  await crew.goOffline();
  await completeForm(crew, "Invented");
  const offline = await crew.page.getByText(/^Due /).innerText();
  await crew.goOnline();
  await crew.page.reload();
  await expect(crew.page.getByText(/^Due /)).toHaveText(offline);
});
