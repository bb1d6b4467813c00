import type { Instant } from "../wire/terms";

/** What the sync code needs of time, so that a simulation can supply its own. */
export interface DeviceClock {
  wall(): number;
  /** Never goes back, but stops while the device sleeps. */
  steady(): number;
  /** Runs `task` after `ms`, and returns a function that cancels it. */
  after(ms: number, task: () => void): () => void;
}

export const systemClock: DeviceClock = {
  wall: () => Date.now(),
  steady: () => performance.now(),
  after(ms, task) {
    const timer = setTimeout(task, ms);
    return () => clearTimeout(timer);
  },
};

export const instant = (ms: number): Instant => new Date(ms).toISOString();

const SET_BACK_MS = 2000;

/** The server's time, as the device's clock plus the last measured offset. */
export class ServerClock {
  private lead: number;

  constructor(
    readonly device: DeviceClock,
    private offset = 0,
    private readonly keep: (offset: number) => void = () => {},
  ) {
    this.lead = device.wall() - device.steady();
  }

  now(): number {
    const wall = this.device.wall();
    const lead = wall - this.device.steady();
    // A jump forward may be sleep, so it is believed. A jump back can only be someone setting the clock.
    if (lead < this.lead - SET_BACK_MS) this.adopt(this.offset + Math.round(this.lead - lead));
    this.lead = lead;
    return wall + this.offset;
  }

  /** The server read its clock within the last `roundTrip` ms. An offset that agrees stays, so times do not jitter. */
  measure(serverTime: number, roundTrip: number): void {
    const ahead = this.now() - serverTime;
    if (ahead < -1 || ahead > roundTrip + 1) this.adopt(Math.round(this.offset - ahead + roundTrip / 2));
  }

  private adopt(offset: number): void {
    this.offset = offset;
    this.keep(offset);
  }
}

/** Doubles from 1 s to 15 s, spread so that a county's phones do not all return at once. */
export function backoff(failures: number, random: () => number): number {
  return Math.min(15_000, 1000 * 2 ** failures) * (0.5 + random() / 2);
}
