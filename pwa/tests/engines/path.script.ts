import { type County, expect, type Phone, test } from "../harness";
import { Network } from "../harness/network";
import { PASSWORD } from "../harness/phone";
import { dispatch, flags, logged, raiseLevel, sees, unitOf } from "../harness/scenes";
import { accept, heading, shownCode, typeOffer } from "../nosignal/bay";
import { Crew } from "./crew";
import { firefox } from "./firefox";
import { webkit } from "./webkit";

async function signIn(county: County, crew: Crew, network: Network): Promise<void> {
  const user = await county.account("Crew 1");
  await crew.engine.open(network.url);
  await crew.fill("User name", user);
  await crew.fill("Password", PASSWORD);
  await crew.tap("Sign in", "A801");
  await crew.sees("Live All sent");
  await crew.holds("navigator.serviceWorker.controller?.state === 'activated'");
}

async function transport(county: County, crew: Crew, call: string): Promise<void> {
  await dispatch(county, "A801", call);
  await crew.sees("12 Invented Lane");
  await crew.look(`${call}-assigned`);
  await crew.tap("Acknowledge", "En route", "On scene", "Transport", "Riverside General");
  await crew.sees("To Riverside General");
  await crew.sees("Live All sent");
}

async function loseSignal(crew: Crew, network: Network): Promise<void> {
  network.cut();
  await crew.sees("Offline");
}

async function writeForm(crew: Crew, name: string): Promise<void> {
  await crew.tap("Arrived at hospital", "Short form");
  await crew.fill("Chief complaint", "Twisted ankle");
  await crew.fill("Last name", name);
  await crew.look(`${name}-form`);
  await crew.tap("Save short form");
  await crew.sees("2 waiting");
}

async function handOffLive(county: County, crew: Crew, other: Phone): Promise<void> {
  await crew.tap("Hand off", "A802");
  await sees(other, "Waiting for the duty officer");
  const [request] = (await county.officer.state()).handoffs;
  await county.officer.send("handoff.decided", { handoff: request?.id ?? "", approved: true });
  await other.tap("Accept");
  await crew.sees("A802 took over at");
  await crew.tap("Clear");
  await crew.sees("Start a call");
  await crew.sees("Live All sent");
}

/** The two engines must agree on the codes' cryptography. */
async function handOffByCode(crew: Crew, other: Phone): Promise<void> {
  expect(await crew.text()).not.toContain("took over at");
  await crew.tap("Hand off", "A802");
  await crew.sees("They type this");
  await crew.look("code");
  await typeOffer(await crew.text("code"), other);
  await accept(other);
  await crew.tap("Get their code");
  await crew.chooseTyping();
  await crew.fill("Acceptance code", await shownCode(other));
  await crew.tap("Check code");
  await crew.fill("Officer who approved", "Duty officer");
  await crew.tap("Finish handoff");
  await crew.sees("A802 took over at");
}

async function work(county: County, crew: Crew, network: Network): Promise<void> {
  const other = await county.phone("Crew 2", { unit: "A802" });
  await Promise.all([raiseLevel(county), county.waitingPatient("A802")]);
  await signIn(county, crew, network);

  await transport(county, crew, "C1");
  await loseSignal(crew, network);
  await writeForm(crew, "First");
  await crew.engine.reload();
  await crew.sees("2 waiting");
  await crew.sees("Twisted ankle");
  await crew.look("reloaded");
  network.restore();
  await crew.sees("Live All sent");
  await handOffLive(county, crew, other);
  await expect(heading(other, "First")).toBeVisible();

  await transport(county, crew, "C2");
  await loseSignal(crew, network);
  await writeForm(crew, "Second");
  await handOffByCode(crew, other);
  network.restore();
  await crew.sees("Live All sent");
  await expect.poll(async () => (await unitOf(county, "A802"))?.patients).toHaveLength(3);
  expect(await logged(county, "shortform.completed")).toHaveLength(3);
  expect(await flags(county)).toEqual([]);
}

// "make engines": needs Debian's webkit2gtk-driver, xvfb, xauth and firefox-esr. The receiving crew is in Chromium.
for (const [name, launch] of Object.entries({ webkit, firefox })) {
  test(`a crew works two calls in ${name}, through no signal, a reload and both kinds of handoff`, async ({
    county,
  }) => {
    const network = await new Network(county.server.url).open();
    const crew = new Crew(await launch());
    console.log(crew.engine.version);
    try {
      await work(county, crew, network);
    } finally {
      await crew.look("last").finally(() => crew.engine.close());
      network.close();
    }
  });
}
