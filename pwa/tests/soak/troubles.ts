import type { Chance } from "./chance";
import type { Phone } from "./phone";
import { SHIFT_MS } from "./shift";
import type { World } from "./world";

const LIVE_SOCKETS = 4;
const HOUR_MS = 3_600_000;
// From a slip of the finger to a dead battery's default date, and past the 72 hours that a record is kept.
const JUMPS_MS = [90_000, HOUR_MS + 30_000, 100 * HOUR_MS + 30_000, 9 * 365 * 24 * HOUR_MS + 30_000];
// The shift ends with the server up, so that the last views are built from changes and not from one snapshot.
const SERVER_TROUBLE_MS = SHIFT_MS * 0.85;

type Episode = (world: World, chance: Chance, phones: Phone[]) => unknown;

/** Puts one seed's faults on the scheduler. What befalls single requests is drawn by the network. */
export function planTroubles(world: World, phones: Phone[]): void {
  const chance = world.chance.fork("troubles");
  world.network.roughness = chance.between(0.3, 1.7);
  world.network.crowded = chance.happens(0.75);
  // Mostly small, so that restarts, restores and late records cross checkpoints.
  if (chance.happens(0.8)) world.host.checkpointEvery = 20 + chance.below(280);
  troublePhones(world, phones, chance);
  const episodes = chance.shuffled<Episode>([backUp, crash, fillDisk].filter(() => chance.happens(0.7)));
  if (chance.happens(0.2)) episodes.push(chance.pick([crash, restore]));
  episodes.splice(Math.max(1, chance.below(episodes.length + 1)), 0, restore);
  const span = SERVER_TROUBLE_MS / episodes.length;
  episodes.forEach((episode, i) => {
    world.scheduler.after((i + chance.between(0.2, 0.6)) * span, () => episode(world, chance, phones));
  });
}

function troublePhones({ scheduler, journal }: World, phones: Phone[], chance: Chance): void {
  const some = (times: number, trouble: (phone: Phone) => void) => {
    for (let i = 0; i < times; i++) scheduler.after(chance.between(1, SHIFT_MS), () => trouble(chance.pick(phones)));
  };
  const partition = (phone: Phone, ms: number) => {
    phone.partitionedUntil = Math.min(scheduler.now + ms, SHIFT_MS);
  };
  // Every commit goes to every socket, which would be most of a seed's cost.
  for (const phone of chance.shuffled(phones).slice(LIVE_SOCKETS)) {
    phone.socketsBlocked = true;
    scheduler.after(SHIFT_MS, () => {
      phone.socketsBlocked = false;
    });
  }
  some(8, (phone) => partition(phone, chance.between(5000, SHIFT_MS / 2)));
  some(1, () => {
    for (const phone of phones) if (chance.happens(0.5)) partition(phone, 20_000);
  });
  some(16, (phone) => phone.expireToken());
  some(3, (phone) => phone.closeStorage());
  // A clock goes wrong once and may be put right. Two leaps ahead with no signal between are outside the promise.
  const corrected = new Set<Phone>();
  some(6, (phone) => {
    if (corrected.has(phone)) return;
    if (phone.skew) corrected.add(phone);
    const skew = phone.skew ? 0 : chance.pick(JUMPS_MS) * chance.pick([1, -1]);
    journal.fault(skew > phone.skew ? "clock jumped forward" : "clock jumped back", phone.user);
    phone.skew = skew;
  });
}

function backUp({ host }: World): Promise<void> {
  return host.backUp();
}

function crash({ host, network, scheduler }: World, chance: Chance): void {
  network.ambush = true;
  scheduler.after(chance.between(3000, 8000), () => {
    network.ambush = false;
    return host.start();
  });
}

function fillDisk({ host, scheduler }: World, chance: Chance): void {
  host.leaveRoom(chance.happens(0.5) ? 0 : 1 + chance.below(30_000));
  scheduler.after(chance.between(1500, 3000), () => host.leaveRoom());
}

async function restore({ host, scheduler }: World, chance: Chance, phones: Phone[]): Promise<void> {
  await host.restore(chance.pick([...host.backups, ...host.backups.slice(1)]));
  for (const phone of phones) if (chance.happens(0.3)) phone.expireToken();
  scheduler.after(chance.between(500, 6000), () => host.start());
}
