import type { Agency } from "./agency";
import { Chance } from "./chance";
import { Host } from "./host";
import { Journal } from "./journal";
import { Network } from "./network";
import { Scheduler } from "./scheduler";

/** One seed's county. */
export class World {
  readonly scheduler = new Scheduler();
  readonly network = new Network(this);
  readonly chance: Chance;
  readonly journal: Journal;
  readonly host: Host;

  constructor(
    seed: number,
    folder: string,
    readonly agency: Agency,
    readonly source: string,
  ) {
    this.chance = new Chance(String(seed));
    this.journal = new Journal(seed, this.scheduler);
    this.host = new Host(agency, folder, this.scheduler, this.journal);
  }

  /** An error that the app did not handle. Those of storage are what a kill causes. */
  readonly report = (error: unknown): void => {
    if (error instanceof DOMException) return;
    this.journal.problem("crash", error instanceof Error ? String(error.stack) : String(error));
  };
}
