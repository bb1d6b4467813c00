import { compileFunction } from "node:vm";
import type { Fetch } from "../../src/sync/http";
import type { Chance } from "./chance";
import { ciphers } from "./ciphers";
import type { Scheduler, Task } from "./scheduler";
import type { Storage } from "./storage";

export type App = typeof import("./app");

export interface Hardware {
  scheduler: Scheduler;
  storage: Storage;
  chance: Chance;
  /** How far the phone's clock is ahead of the true time. */
  skew(): number;
  fetch: Fetch;
  connect(): object;
  report(error: unknown): void;
}

const never = () => new Promise<never>(() => {});

function gone(): never {
  throw new DOMException("The app has been killed.", "InvalidStateError");
}

// Taken before storage.ts replaces it.
const copy = structuredClone;

let program: ((...globals: unknown[]) => App) | undefined;

/**
 * One launch of the app, with the browser's globals replaced. Once it is closed, nothing that it does has any effect.
 */
export class Browser {
  readonly app: App;
  open = true;

  constructor(
    source: string,
    private readonly hardware: Hardware,
  ) {
    const globals = { ...this.time(), ...this.devices(), ...page() };
    program ??= compileFunction(source, Object.keys(globals), { filename: "app.js" }) as () => App;
    this.app = program(...Object.values(globals));
  }

  private after(ms: number, task: Task): () => void {
    return this.hardware.scheduler.after(ms, () => void (this.open && task()));
  }

  /** Timers are virtual. The date is real, as the server's is. */
  private time() {
    const now = () => Date.now() + this.hardware.skew();
    const cancel = (timer?: () => void) => timer?.();
    return {
      Date: new Proxy(Date, {
        get: (target, key) => (key === "now" ? now : Reflect.get(target, key)),
        construct: (target, given) => Reflect.construct(target, given.length ? given : [now()]),
      }),
      setTimeout: (task: Task, ms = 0) => this.after(ms, task),
      setInterval: (task: Task, ms: number) => this.every(ms, task),
      requestAnimationFrame: (task: Task) => this.after(16, task),
      clearTimeout: cancel,
      clearInterval: cancel,
      AbortSignal: { timeout: (ms: number) => this.timeout(ms), any: AbortSignal.any },
    };
  }

  private every(ms: number, task: Task): () => void {
    const again = () => {
      cancel = this.after(ms, again);
      task();
    };
    let cancel = this.after(ms, again);
    return () => cancel();
  }

  private timeout(ms: number): AbortSignal {
    const controller = new AbortController();
    this.after(ms, () => controller.abort("timeout"));
    return controller.signal;
  }

  private devices() {
    const { scheduler, storage, chance, fetch, connect, report } = this.hardware;
    // Words make ids and delays. Bytes make nonces, whose number depends on when frames came, so they draw apart.
    const getRandomValues = (array: Uint8Array | Uint32Array) => {
      const random = array instanceof Uint32Array ? () => chance.fraction() : Math.random;
      for (let i = 0; i < array.length; i++) array[i] = random() * 2 ** 32;
      return array;
    };
    return {
      indexedDB: { open: (name: string, version?: number) => (this.open ? storage.open(name, version) : gone()) },
      fetch: ((path, init) => (this.open ? fetch(path, init) : never())) satisfies Fetch,
      WebSocket: new Proxy(Object, { construct: () => (this.open ? connect() : { close() {} }) }),
      Math: Object.create(Math, { random: { value: () => chance.fraction() } }),
      crypto: { getRandomValues, subtle: ciphers((task) => scheduler.step(() => this.open && task())) },
      reportError: report,
    };
  }
}

/** A lone window that stays in view. With no Web Locks the app takes turns by itself. */
function page() {
  const window = new EventTarget();
  const items = new Map<string, string>();
  return {
    isSecureContext: true,
    structuredClone: copy,
    addEventListener: window.addEventListener.bind(window),
    removeEventListener: window.removeEventListener.bind(window),
    document: Object.assign(new EventTarget(), { hidden: false }),
    navigator: {},
    location: { origin: "http://127.0.0.1", hash: "" },
    sessionStorage: {
      getItem: (name: string) => items.get(name) ?? null,
      setItem: items.set.bind(items),
      removeItem: items.delete.bind(items),
    },
    BroadcastChannel: class {
      postMessage() {}
    },
  };
}
