import type { Credentials } from "./agency";
import type { App } from "./browser";
import type { Chance } from "./chance";
import type { Fault } from "./faults";
import type { Host } from "./host";
import type { Journal } from "./journal";
import type { Scheduler } from "./scheduler";

/** What the simulated network knows of a phone. */
export interface Endpoint {
  readonly user: string;
  readonly credentials: Credentials;
  readonly app: App | undefined;
  readonly luck: Chance;
  readonly partitioned: boolean;
  readonly socketsBlocked: boolean;
  killSoon(steps: number, fault: Fault): void;
}

/** What the simulated network knows of the rest of the world. */
export interface Backend {
  readonly scheduler: Scheduler;
  readonly journal: Journal;
  readonly host: Host;
}
