import { type County, expect, minutesAgo, type Phone } from "../harness";
import { fitCamera, photograph, scan } from "./camera";

export const OFFICER = "Duty officer 2";

/** A801 and A802 at Riverside General with one patient each, at Level I, both still with a signal. */
export async function twoCrews(county: County, { persistent = false } = {}) {
  await county.officer.send("level.set", { level: "I", reason: "Test" });
  const giver = await county.phone("Crew 1", { unit: "A801", persistent });
  const receiver = await county.phone("Crew 2", { unit: "A802", persistent });
  const arrived = minutesAgo(40);
  const patient = await county.waitingPatient("A801", { at: arrived, last_name: "Zoë-Testpatient" });
  await county.waitingPatient("A802", { at: minutesAgo(10), last_name: "Ownpatient" });
  await expect(heading(giver, "Zoë-Testpatient")).toBeVisible();
  await expect(heading(receiver, "Ownpatient")).toBeVisible();
  await Promise.all([fitCamera(giver), fitCamera(receiver)]);
  return { giver, receiver, patient, arrived };
}

export const heading = (phone: Phone, name: string) => phone.page.getByRole("heading", { name, exact: true });

export const sees = (phone: Phone, text: string | RegExp) => expect(phone.page.getByText(text).first()).toBeVisible();

export const loseSignal = (...phones: Phone[]) => Promise.all(phones.map((phone) => phone.goOffline()));

export async function writeForm(crew: Phone): Promise<void> {
  await crew.tap("Short form");
  await crew.page.getByLabel("Chief complaint").fill("Dizzy on standing");
  await crew.tap(/^Save/);
  await sees(crew, "Leave a copy with the hospital");
  await crew.page.goto("/#/");
}

export async function offer(giver: Phone, to = "A802"): Promise<void> {
  await giver.tap("Hand off");
  await giver.tap(new RegExp(`^${to}`));
  await expect(heading(giver, `Hand off to ${to}`)).toBeVisible();
}

export const shownCode = (phone: Phone): Promise<string> => phone.page.locator("code").innerText();

export async function enterCode(phone: Phone, code: string): Promise<void> {
  await phone.page.getByLabel(/^(Handoff|Acceptance) code$/).fill(code);
  await phone.tap("Check code");
}

export async function typeOffer(code: string, receiver: Phone): Promise<void> {
  await receiver.tap("Receive by QR code");
  await receiver.tap("Type the code instead");
  await enterCode(receiver, code);
}

export async function scanOffer(giver: Phone, receiver: Phone): Promise<void> {
  await receiver.tap("Receive by QR code");
  await scan(await photograph(giver), receiver);
}

export const nameOfficer = (phone: Phone) => phone.page.getByLabel("Officer who approved by radio").fill(OFFICER);

export async function accept(receiver: Phone): Promise<void> {
  await nameOfficer(receiver);
  await receiver.tap(/^Accept \d/);
  await expect(heading(receiver, "Show this to A801")).toBeVisible();
}

export async function scanAcceptance(receiver: Phone, giver: Phone): Promise<void> {
  await giver.tap("Get their code");
  await scan(await photograph(receiver), giver);
}

export async function recordAnyway(phone: Phone): Promise<void> {
  await phone.tap("This already happened");
  await phone.tap("Record it");
}

/** What the officer sees of one patient's handoff, less the ids and times that differ from run to run. */
export async function outcome(county: County, patient: string) {
  const { patients, handoffs, units, inbox } = await county.officer.state();
  const { holder, chain, arrived_at } = patients.find(({ id }) => id === patient) ?? {};
  return {
    holder,
    arrived: Date.parse(arrived_at ?? ""),
    chain: chain?.map(({ unit, approved_by }) => [unit, approved_by]),
    handoffs: handoffs.map(({ state, flags, patients, unnamed }) => ({ state, flags, patients, unnamed })),
    giver: units.find(({ id }) => id === "A801")?.status,
    inbox: inbox.map(({ kind, reasons }) => [kind, ...reasons]),
  };
}

/** The one end that every route and order of sync must reach. */
export const handedOver = (patient: string, arrived: string): Awaited<ReturnType<typeof outcome>> => ({
  holder: "A802",
  arrived: Date.parse(arrived),
  chain: [
    ["A801", undefined],
    ["A802", OFFICER],
  ],
  handoffs: [{ state: "accepted", flags: [], patients: [patient], unnamed: undefined }],
  giver: "available",
  inbox: [["handoff.accepted", expect.stringContaining(`${OFFICER} approved this by radio`) as unknown as string]],
});
