import { v7 } from "uuid";
import type { Receipt, SyncReply } from "../../src/wire/records";
import type { State } from "../../src/wire/state";
import { type Actor, type County, minutesAgo, type Phone } from "../harness";

export const officerPhone = (county: County, device = {}) =>
  county.phone("Duty officer", { role: "officer", ...device });

export const crewOf = (county: County, unit: string) => county.actor(`Tablet ${unit}`, "crew", "--unit", unit);

export const region = (phone: Phone, name: string) => phone.page.getByRole("region", { name, exact: true });

export const card = (phone: Phone, name: string) => phone.page.getByRole("article", { name, exact: true });

export const press = (within: ReturnType<typeof card>, name: string | RegExp) =>
  within.getByRole("button", { name, exact: true }).click();

export async function visit(phone: Phone, path: string): Promise<void> {
  await phone.page.evaluate((hash) => location.assign(hash), `#/${path}`);
}

export const termsOf = (from_unit: string, to_unit: string, patient: string) => ({
  handoff: v7(),
  from_unit,
  to_unit,
  hospital: "H1",
  patients: [patient],
});

/** Units at Riverside General with one patient each. The first has waited 70 minutes, and each next 20 less. */
export async function queue(county: County, ...units: string[]): Promise<string[]> {
  const patients: string[] = [];
  for (const [index, unit] of units.entries()) {
    patients.push(await county.waitingPatient(unit, { at: minutesAgo(Math.max(1, 70 - 20 * index)) }));
  }
  return patients;
}

/** A802 and A803 each say that they took A801's patient. */
export async function dispute(county: County): Promise<string> {
  const [patient = ""] = await queue(county, "A801", "A802", "A803");
  for (const unit of ["A802", "A803"]) {
    await (await crewOf(county, unit)).send("handoff.accepted", termsOf("A801", unit, patient));
  }
  return patient;
}

/** E811 leaves the patient of call C7, twelve minutes ago. */
export async function leaveAlone(county: County, acuity: 3 | 4 = 4): Promise<void> {
  const checks = {
    time_dependent: true,
    no_closer_unit: true,
    needs_no_treatment: true,
    patient_informed: true,
    dispatch_notified: true,
  };
  await county.officer.send("incident.opened", { incident: "C7", location: "7 Invented Lane" }, minutesAgo(20));
  const departure = { unit: "E811", incident: "C7", for_incident: "C8", acuity, location: "Front porch", checks };
  await (await crewOf(county, "E811")).send("responder.departed", departure, minutesAgo(12));
}

/** Sends what the app never would, and gives the receipt whatever it says. */
export async function sendAnything(actor: Actor, kind: string, data: unknown): Promise<Receipt | undefined> {
  const record = { id: v7(), kind, at: new Date().toISOString(), data };
  return (await actor.call<SyncReply>("/sync", { records: [record] })).receipts[0];
}

/** Sends many records of one kind, oldest first. */
export async function sendMany(actor: Actor, kind: string, many: number, data: (n: number) => unknown): Promise<void> {
  const records = Array.from({ length: many }, (_, n) => ({
    id: v7(),
    kind,
    at: new Date().toISOString(),
    data: data(n),
  }));
  while (records.length > 0) await actor.call("/sync", { records: records.splice(0, 500) });
}

/** Opens the app again with these fields in its first state, for what a test cannot make the server say. */
export async function reopenWith(phone: Phone, fields: () => Partial<State>): Promise<void> {
  await phone.page.routeWebSocket("**/ws", (socket) =>
    socket.connectToServer().onMessage((text) => {
      const frame = JSON.parse(String(text));
      if (frame.type === "snapshot") Object.assign(frame.state, fields());
      socket.send(JSON.stringify(frame));
    }),
  );
  await phone.page.reload();
  await phone.synced();
}
