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

const JUMP_MS = 2000;
/** A clock that sets itself is right to within this; one set by hand, to within the next. */
const AUTOMATIC_MS = 10_000;
const BY_HAND_MS = 120_000;
/** A device in use is not left alone this long, so a greater step is taken for a change of its clock. */
export const LONGEST_GAP_MS = 14 * 24 * 3_600_000;

/** The offset to start with, given the server's time when it was last `heard`: the clock may have been set since. */
export function offsetAtLaunch(offset: number, wall: number, heard: number | undefined): number {
  if (!heard) return offset;
  const likely = (time: number) => time > heard - BY_HAND_MS && time < heard + LONGEST_GAP_MS;
  if (likely(wall + offset)) return offset;
  if (likely(wall)) return 0;
  return Math.max(offset, heard - wall);
}

/** The server's time, as the device's clock plus the last measured offset. */
export class ServerClock {
  private lead: number;
  /** Forward jumps that were taken for sleep, and that the server has yet to confirm. */
  private leaps: number[] = [];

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
    const jump = Math.round(lead - this.lead);
    this.lead = lead;
    if (jump > JUMP_MS) this.jumpedForward(jump);
    if (jump < -JUMP_MS) this.jumpedBack(-jump);
    return wall + this.offset;
  }

  /** How much of the time since the server last gave it may be a change of the device's clock, and not sleep. */
  doubt(): number {
    return this.leaps.reduce((sum, leap) => sum + leap, 0);
  }

  /** The server read its clock within the last `roundTrip` ms. An offset that agrees stays, so times do not jitter. */
  measure(serverTime: number, roundTrip: number): void {
    const ahead = this.now() - serverTime;
    this.leaps = [];
    if (ahead < -1 || ahead > roundTrip + 1) this.adopt(Math.round(this.offset - ahead + roundTrip / 2));
  }

  /** It may be sleep, so it is believed, unless it is just what a slow clock needed to be right. */
  private jumpedForward(jump: number): void {
    const exact = this.offset > BY_HAND_MS && Math.abs(jump - this.offset) < AUTOMATIC_MS;
    const vast = this.offset > LONGEST_GAP_MS && jump > this.offset - BY_HAND_MS;
    if (exact || vast) this.adopt(exact ? this.offset - jump : 0);
    else this.leaps.push(jump);
  }

  /** It can only be someone setting the clock, and is made up for, unless it takes back a jump that was believed. */
  private jumpedBack(jump: number): void {
    const undone = this.leaps.findLastIndex((leap) => leap > BY_HAND_MS && Math.abs(leap - jump) < BY_HAND_MS);
    const [leap = 0] = undone < 0 ? [] : this.leaps.splice(undone, 1);
    this.adopt(this.offset + jump - leap);
  }

  /** Starts timing a request, and gives the function that takes the server's time from its reply. */
  timeRequest(): (serverTime: number) => void {
    const [sent, sentAt] = [this.device.steady(), this.now()];
    return (serverTime) => {
      const roundTrip = this.device.steady() - sent;
      // A reply that the device slept on is older than its round trip says.
      if (Math.abs(this.now() - sentAt - roundTrip) < JUMP_MS) this.measure(serverTime, roundTrip);
    };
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
