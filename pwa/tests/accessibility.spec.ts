import { expect, expectAccessible, minutesAgo, type Phone, test } from "./harness";
import { dispatch, raiseLevel, sees, taps } from "./harness/scenes";

/** Each stop is the taps that lead to a screen, then some text on it. */
async function tour(phone: Phone, stops: [...taps: (string | RegExp)[], text: string][]): Promise<void> {
  for (const stop of stops) {
    await taps(phone, ...stop.slice(0, -1));
    await sees(phone, stop.at(-1) ?? "");
    await expectAccessible(phone.page);
  }
}

test("an ambulance crew's screens meet WCAG 2.2 AA in light and dark at 360 px", async ({ county }) => {
  const crew = await county.phone("Crew 1", { unit: "A801" });
  await raiseLevel(county, "II");
  await county.waitingPatient("A801", { at: minutesAgo(45) });
  await county.waitingPatient("A802");
  await tour(crew, [
    ["Testpatient"],
    ["Hand off", "Crews at"],
    [/^A802/, "Waiting for the duty officer"],
    [/^Testpatient/, "Custody"],
    ["Transfer with signature", "Signature (optional)"],
    ["Close", /^Update the short form/, "Add vitals", "Taken"],
    ["Back", "Change status", /^Clear/, "This already happened", "Time it happened"],
    ["Close", /^Transporting/, "Hillcrest"],
    ["Back", /full report owed/, "Mark filed"],
    ["Back", "My records", "Saved on this device"],
  ]);
});

test("Undo never lies on the large button, on a phone, a tablet or a desktop", async ({ county }) => {
  const crew = await county.phone("Crew 1", { unit: "A801" });
  await dispatch(county, "A801", "C1");
  await taps(crew, "Acknowledge", "En route");
  await sees(crew, "Saved: en route");
  const covered = () => {
    const [toast, button] = [".toast", ".dock .button"].map((each) =>
      document.querySelector(each)?.getBoundingClientRect(),
    );
    return toast && button && toast.bottom > button.top && toast.left < button.right;
  };
  for (const width of [360, 768, 1024, 1280]) {
    await crew.page.setViewportSize({ width, height: 800 });
    expect(await crew.page.evaluate(covered), `at ${width} px`).toBe(false);
  }
});

test.describe(() => {
  test.use({ plan: "merced" });

  test("a first responder's screens meet WCAG 2.2 AA in light and dark at 360 px", async ({ county }) => {
    const engine = await county.phone("Engine crew");
    await dispatch(county, "E811", "C1");
    await tour(engine, [
      ["Sign on to a unit"],
      [/^E811/, "Call C1"],
      ["Acknowledge", "En route", "On scene", "Leave for another call", "3", "Stay with this patient"],
      ["Back", "Acuity guide", "In extremis"],
    ]);
  });
});
