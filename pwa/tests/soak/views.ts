import { setTimeout as pause } from "node:timers/promises";
import { isDeepStrictEqual } from "node:util";
import { SECTIONS } from "../../src/rules/sections";
import { messageOf } from "../../src/sync/http";
import type { State } from "../../src/wire/state";
import { Actor } from "../harness/actor";
import { surgeline } from "../harness/process";
import type { Phone } from "./phone";
import type { World } from "./world";

// Real time, for frames that are already on their way. Only a failing seed waits this long.
const FRAMES_WITHIN_MS = 10_000;

type Parts = Map<string, unknown>;

/** A state by entity, without its order or its place in the log: a socket is not told of commits that it cannot see. */
function partsOf({ seq: _seq, cursor: _cursor, server_time: _time, ...state }: State): Parts {
  const parts: Parts = new Map(Object.entries(state));
  for (const section of SECTIONS) {
    parts.delete(section);
    for (const entity of state[section] ?? []) parts.set(`${section} ${entity.id}`, entity);
  }
  return parts;
}

function difference(a: Parts, b: Parts, names: Iterable<string> = [...a.keys(), ...b.keys()]): string | undefined {
  const name = [...names].find((each) => !isDeepStrictEqual(a.get(each), b.get(each)));
  if (!name) return undefined;
  const ours = a.get(name);
  const theirs = b.get(name);
  if (!(ours instanceof Object && theirs instanceof Object)) {
    return `${name}: ${JSON.stringify(ours)} against ${JSON.stringify(theirs)}`;
  }
  return `${name}, ${difference(new Map(Object.entries(ours)), new Map(Object.entries(theirs)))}`;
}

/** Each phone's socket-fed view is what GET /state gives that person, and is a part of what an officer sees. */
export async function checkViews(world: World, phones: Phone[], officers: State): Promise<void> {
  const deadline = Date.now() + FRAMES_WITHIN_MS;
  const whole = partsOf(officers);
  for (const phone of phones) {
    const fetched = partsOf(await new Actor(world.host.url, await accessToken(world, phone)).state());
    let behind = liveDifference(phone, fetched);
    for (; behind && Date.now() < deadline; behind = liveDifference(phone, fetched)) await pause(10);
    if (behind) world.journal.problem("view", `${phone.user}'s socket and GET /state differ in ${behind}`);
    const shared = [...fetched.keys()].filter((name) => name !== "me");
    const apart = difference(fetched, whole, shared);
    if (apart) world.journal.problem("view", `${phone.user} and an officer differ in ${apart}`);
  }
}

async function accessToken({ scheduler }: World, phone: Phone): Promise<string | undefined> {
  let token: string | undefined;
  phone.use(async (app) => {
    token = await app.session().connection.client.token();
  });
  for (let tries = 0; !token && tries < 10; tries++) await scheduler.run(tries * 500);
  return token;
}

function liveDifference(phone: Phone, fetched: Parts): string | undefined {
  phone.catchUp();
  const live = phone.app?.serverState.value;
  return live ? difference(partsOf(live), fetched) : "everything";
}

/** Sentences name the day of a time that is not today's, and the agency's midnight may pass during a seed. */
const undated = (state: State): State => JSON.parse(JSON.stringify(state).replace(/ on \d\d? [A-Z][a-z]{2}\b/g, ""));

/** The state that was built up record by record is the one that a new process reads from the disk. */
export async function checkRebuild({ host, journal, chance, agency }: World, before: State): Promise<void> {
  await host.stop(chance.fork("ending").pick(["SIGKILL", "SIGTERM"] as const));
  await host.start();
  const after = await new Actor(host.url, agency.inspector).state();
  const changed = difference(partsOf(undated(before)), partsOf(undated(after)));
  if (changed) journal.problem("rebuild", `a restart changed ${changed}`);
  await host.stop();
  await surgeline("verify", "--data", host.data).catch((error) => journal.problem("rebuild", messageOf(error)));
}
