import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Browser, BrowserContextOptions } from "@playwright/test";
import { v7 } from "uuid";
import type { SignIn } from "../../src/wire/replies";
import type { Role } from "../../src/wire/terms";
import { Actor } from "./actor";
import { Network } from "./network";
import { PASSWORD, Phone } from "./phone";
import { Server, surgeline } from "./process";

const AMBULANCES = ["A801", "A802", "A803", "A804", "A805", "A806", "A807", "A808"].map(
  (unit) => `${unit},bls,8${unit.slice(2)}`,
);
const UNITS = ["unit,type,station", ...AMBULANCES, "M809,als,809", "M810,als,810", "E811,engine,811"].join("\n");
const HOSPITALS = "hospital,name\nH1,Riverside General\nH2,Hillcrest Medical Center";

interface DeviceOptions extends BrowserContextOptions {
  persistent?: boolean;
}

interface PersonOptions extends DeviceOptions {
  role?: Role;
  /** A crew starts signed on to this unit, since an hour ago. */
  unit?: string;
  hospital?: string;
}

/** The real server on a temporary folder, with an invented roster, and the people who use it. */
export class County {
  readonly folder = mkdtempSync(join(tmpdir(), "surgeline-test-"));
  readonly data = join(this.folder, "data");
  readonly phones: Phone[] = [];
  server!: Server;
  /** A duty officer on the API, for setting a scene and reading the result. */
  officer!: Actor;
  setupCode = "";
  private admin?: Promise<Actor>;

  constructor(private readonly browser: Browser) {}

  /** `plan` is a built-in plan's name, YAML text, or "demo" for the drill. */
  async start(plan: string): Promise<void> {
    if (plan === "demo") {
      this.server = await Server.start(["demo", "--days", "0"]);
      return;
    }
    const roster = ["--units", this.file("units.csv", UNITS), "--hospitals", this.file("hospitals.csv", HOSPITALS)];
    const chosen = plan.includes("\n") ? this.file("plan.yaml", plan) : plan;
    const printed = await surgeline("init", "--data", this.data, "--plan", chosen, ...roster);
    this.setupCode = /#setup=(\S+)/.exec(printed)?.[1] ?? "";
    this.server = await Server.start(["serve", "--data", this.data]);
    this.officer = await this.actor("Desk officer", "officer");
  }

  /** Kills the server, runs `meanwhile`, and starts it again at the same address. */
  async restart(meanwhile?: () => unknown): Promise<void> {
    await this.server.stop();
    await meanwhile?.();
    this.server = await Server.start(["serve", "--data", this.data], new URL(this.server.url).host);
  }

  async actor(name: string, role: Role, ...flags: string[]): Promise<Actor> {
    return new Actor(
      this.server.url,
      await surgeline("token", "--data", this.data, "--user", userOf(name), "--role", role, ...flags),
    );
  }

  /** Makes an account that can sign in, and gives its user name. */
  async account(name: string, { role = "crew", unit, hospital }: PersonOptions = {}): Promise<string> {
    const user = userOf(name);
    this.admin ??= this.enter("/auth/setup", { code: this.setupCode, user: "admin", name: "Admin" });
    await (await this.admin).call("/accounts", { user, name, role, hospital, password: PASSWORD });
    const anHourAgo = new Date(Date.now() - 3_600_000).toISOString();
    if (unit) await (await this.enter("/auth/login", { user })).send("crew.signed_on", { unit }, anHourAgo);
    return user;
  }

  /** A browser that has not opened the app yet. */
  async device({ persistent, ...options }: DeviceOptions = {}): Promise<Phone> {
    const network = await new Network(this.server.url).open();
    const phone = new Phone(this.browser, network, options, persistent ? join(this.folder, v7()) : undefined);
    this.phones.push(phone);
    await phone.launch();
    return phone;
  }

  /** A new person, signed in on a new browser. */
  async phone(name: string, { role, unit, hospital, ...options }: PersonOptions = {}): Promise<Phone> {
    const [user, phone] = await Promise.all([this.account(name, { role, unit, hospital }), this.device(options)]);
    await phone.page.goto("/");
    await phone.signIn(user);
    return phone;
  }

  /** Puts a unit at a hospital with one BLS patient who has a short form, and gives the patient's id. */
  async waitingPatient(
    unit: string,
    { hospital = "H1", at = new Date().toISOString(), last_name = "Testpatient" } = {},
  ): Promise<string> {
    const crew = await this.actor(`Tablet ${unit}`, "crew", "--unit", unit);
    const patient = v7();
    const incident = `C-${unit}`;
    await crew.send("patient.added", { patient, unit, incident, care: "bls" }, at);
    await crew.send("unit.status", { unit, status: "at_hospital", incident, hospital }, at);
    await crew.send("shortform.completed", { patient, form: { chief_complaint: "Ankle injury", last_name } }, at);
    return patient;
  }

  async close(): Promise<void> {
    for (const phone of this.phones) {
      await phone.context?.close();
      phone.network.close();
    }
    await this.server?.stop("SIGTERM");
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 3 });
  }

  private async enter(path: string, body: object): Promise<Actor> {
    const reply = await new Actor(this.server.url).call<SignIn>(path, { ...body, password: PASSWORD });
    return new Actor(this.server.url, reply.access_token);
  }

  private file(name: string, content: string): string {
    writeFileSync(join(this.folder, name), `${content}\n`);
    return join(this.folder, name);
  }
}

const userOf = (name: string) => name.toLowerCase().replace(/\W+/g, "-");
