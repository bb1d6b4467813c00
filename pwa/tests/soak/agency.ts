import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { SignIn } from "../../src/wire/replies";
import { Actor } from "../harness/actor";
import { Server, surgeline } from "../harness/process";
import { HOSPITALS, PASSWORD, PEOPLE, type Person, PLAN, UNITS } from "./roster";

export interface Credentials {
  signIn: SignIn;
  /** An access token that the server issued, and whose time is up. */
  expired: string;
}

/** A data folder with everyone signed in. Each seed starts from a copy, since hashing passwords is slow by design. */
export interface Agency {
  data: string;
  /** Taken before any record. */
  backup: string;
  credentials: Record<string, Credentials>;
  /** An officer's token for the checks, which no fault touches. */
  inspector: string;
}

export async function prepareAgency(folder: string): Promise<Agency> {
  const data = join(folder, "data");
  const backup = join(folder, "first.db");
  await surgeline("init", "--data", data, "--plan", PLAN, ...rosterFlags(folder));
  const inspector = await token(data, { user: "inspector", role: "officer" }, "720h");
  const admin = await token(data, { user: "admin", role: "admin" }, "1h");
  const server = await Server.start(["serve", "--data", data]);
  const credentials: Agency["credentials"] = {};
  try {
    for (const person of PEOPLE) {
      const { user, role, hospital } = person;
      await new Actor(server.url, admin).call("/accounts", { user, name: user, role, hospital, password: PASSWORD });
      const signIn = await new Actor(server.url).call<SignIn>("/auth/login", { user, password: PASSWORD });
      credentials[user] = { signIn, expired: await token(data, person, "1ns") };
    }
  } finally {
    await server.stop("SIGTERM");
  }
  await surgeline("backup", "--data", data, backup);
  return { data, backup, credentials, inspector };
}

function token(data: string, { user, role, hospital }: Person, ttl: string): Promise<string> {
  const where = hospital ? ["--hospital", hospital] : [];
  return surgeline("token", "--data", data, "--user", user, "--role", role, "--ttl", ttl, ...where);
}

function rosterFlags(folder: string): string[] {
  const tables = {
    units: ["unit,type,station", ...UNITS.map((unit, i) => `${unit},${i % 4 ? "bls" : "als"},${801 + (i >> 1)}`)],
    hospitals: ["hospital,name", ...HOSPITALS.map((id) => `${id},Hospital ${id}`)],
  };
  return Object.entries(tables).flatMap(([name, rows]) => {
    const file = join(folder, `${name}.csv`);
    writeFileSync(file, rows.join("\n"));
    return [`--${name}`, file];
  });
}
