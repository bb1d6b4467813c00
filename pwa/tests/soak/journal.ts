import { createHash } from "node:crypto";
import { type Breach, count, type Fault, type Outcome } from "./faults";
import type { Scheduler } from "./scheduler";

/** What happened in one seed. */
export class Journal {
  readonly outcome: Outcome;
  private readonly lines: string[] = [];

  constructor(
    seed: number,
    private readonly scheduler: Scheduler,
  ) {
    this.outcome = { seed, saved: 0, requests: 0, faults: {}, kinds: {}, results: {}, trace: "", problems: [] };
  }

  note(line: string): void {
    this.lines.push(`${(this.scheduler.now / 1000).toFixed(3)} ${line}\n`);
  }

  fault(fault: Fault, where: string): void {
    count(this.outcome.faults, fault);
    this.note(`${where}: ${fault}`);
  }

  /** Counts a fault that won a real race, which is no part of the trace since the next run may lose it. */
  raced(fault: Fault): void {
    count(this.outcome.faults, fault);
  }

  problem(breach: Breach, detail: string): void {
    this.outcome.problems.push({ breach, detail });
    this.note(`PROBLEM: ${breach}`);
  }

  /** Gives the trace, and puts its digest in the outcome. */
  close(): string {
    const trace = this.lines.join("");
    this.outcome.trace = createHash("sha256").update(trace).digest("hex").slice(0, 12);
    return trace;
  }
}
