export type Task = () => unknown;

/** Called after an await: a tick that is queued from a promise runs only once every other promise has. */
const promisesRun = () => new Promise<void>((resolve) => process.nextTick(resolve));

/**
 * Runs a whole county one task at a time, in virtual milliseconds. A task that returns a promise, such as a call to the
 * real server, holds everything else until it ends, so the machine's speed never changes the order of events.
 */
export class Scheduler {
  now = 0;
  private readonly steps: Task[] = [];
  /** Latest first. */
  private readonly timers: { at: number; task?: Task }[] = [];
  private interruptions: { left: number; task: Task }[] = [];

  /** A step takes no virtual time. Storage and ciphers work in steps. */
  step(task: Task): void {
    this.steps.push(task);
  }

  /** Runs `task` in the middle of the work in hand: after that many steps, or after the last. */
  interrupt(steps: number, task: Task): void {
    this.interruptions.push({ left: steps, task });
  }

  after(ms: number, task: Task): () => void {
    const timer: { at: number; task?: Task } = { at: this.now + ms, task };
    this.timers.splice(this.timers.findLastIndex((other) => other.at > timer.at) + 1, 0, timer);
    return () => {
      timer.task = undefined;
    };
  }

  async run(ms: number): Promise<void> {
    const end = this.now + ms;
    await Promise.resolve();
    await this.settle();
    for (let timer = this.timers.at(-1); timer && timer.at <= end; timer = this.timers.at(-1)) {
      this.timers.pop();
      this.now = timer.at;
      if (!timer.task) continue;
      await timer.task();
      await this.settle();
    }
    this.now = end;
  }

  private async settle(): Promise<void> {
    await promisesRun();
    for (let task = this.next(); task; task = this.next()) {
      await task();
      await promisesRun();
    }
  }

  private next(): Task | undefined {
    const due = this.interruptions.findIndex((each) => each.left-- <= 0 || this.steps.length === 0);
    return due < 0 ? this.steps.shift() : this.interruptions.splice(due, 1)[0]?.task;
  }
}
