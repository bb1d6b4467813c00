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
/** The usual error of a clock that sets itself, and of one set by hand. */
const AUTOMATIC_MS = 10_000;
const BY_HAND_MS = 120_000;
/** The longest that a device in use goes unopened. A longer gap is taken to mean that its clock was changed. */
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
  private wallMinusSteady: number;
  /** Forward jumps that were taken for sleep, and that the server has yet to confirm. */
  private forwardJumps: number[] = [];

  constructor(
    readonly device: DeviceClock,
    private offset = 0,
    private readonly storeOffset: (offset: number) => void = () => {},
  ) {
    this.wallMinusSteady = device.wall() - device.steady();
  }

  now(): number {
    const wall = this.device.wall();
    const wallMinusSteady = wall - this.device.steady();
    const jump = Math.round(wallMinusSteady - this.wallMinusSteady);
    this.wallMinusSteady = wallMinusSteady;
    if (jump > JUMP_MS) this.jumpedForward(jump);
    if (jump < -JUMP_MS) this.jumpedBack(-jump);
    return wall + this.offset;
  }

  /** How much of the time since the server last gave it may be a change of the device's clock, and not sleep. */
  unconfirmedMs(): number {
    return this.forwardJumps.reduce((sum, forward) => sum + forward, 0);
  }

  /**
   * Corrects the offset, given that the server read its clock within the last `roundTrip` ms. An offset that already
   * fits is left alone, so that times do not jitter.
   */
  measure(serverTime: number, roundTrip: number): void {
    const ahead = this.now() - serverTime;
    this.forwardJumps = [];
    if (ahead < -1 || ahead > roundTrip + 1) this.adopt(Math.round(this.offset - ahead + roundTrip / 2));
  }

  /** A forward jump is taken for sleep, unless it matches the offset. Then someone has corrected a slow clock. */
  private jumpedForward(jump: number): void {
    const exact = this.offset > BY_HAND_MS && Math.abs(jump - this.offset) < AUTOMATIC_MS;
    const clockWasFarOff = this.offset > LONGEST_GAP_MS && jump > this.offset - BY_HAND_MS;
    if (exact || clockWasFarOff) this.adopt(exact ? this.offset - jump : 0);
    else this.forwardJumps.push(jump);
  }

  /**
   * A backward jump means that someone set the clock, so the offset makes up for it, unless it reverses an earlier
   * forward jump.
   */
  private jumpedBack(jump: number): void {
    const undone = this.forwardJumps.findLastIndex(
      (forward) => forward > BY_HAND_MS && Math.abs(forward - jump) < BY_HAND_MS,
    );
    const [forward = 0] = undone < 0 ? [] : this.forwardJumps.splice(undone, 1);
    this.adopt(this.offset + jump - forward);
  }

  /** Starts timing a request, and gives the function that takes the server's time from its reply. */
  timeRequest(): (serverTime: number) => void {
    const sent = this.device.steady();
    const sentAt = this.now();
    return (serverTime) => {
      const roundTrip = this.device.steady() - sent;
      // Skip a reply if the device slept meanwhile: the steady clock stopped, so the round trip is too short.
      if (Math.abs(this.now() - sentAt - roundTrip) < JUMP_MS) this.measure(serverTime, roundTrip);
    };
  }

  private adopt(offset: number): void {
    this.offset = offset;
    this.storeOffset(offset);
  }
}

/** Doubles from 1 s to 15 s, spread so that a county's phones do not all return at once. */
export function backoff(failures: number, random: () => number): number {
  return Math.min(15_000, 1000 * 2 ** failures) * (0.5 + random() / 2);
}
