import type { Entry } from "../../src/sync/entry";
import type { WireRecord } from "../../src/wire/records";
import type { SignIn } from "../../src/wire/replies";
import type { Credentials } from "./agency";
import { type App, Browser } from "./browser";
import type { Chance } from "./chance";
import type { Endpoint } from "./endpoint";
import type { Fault } from "./faults";
import { PASSWORD } from "./roster";
import type { Tap } from "./shift";
import { Socket } from "./socket";
import { Storage } from "./storage";
import type { World } from "./world";

const RELAUNCH_MS = 8000;
// Off the whole minute, so that no timer of the plan falls due in the seconds that a seed takes.
const CORRECTION_MS = 150_000;

/** A person and their phone, which runs the app's own session, outbox, store, tokens, clock and feed. */
export class Phone implements Endpoint {
  /** The records for which the screen said "saved". */
  readonly saved: WireRecord[] = [];
  /** Draws for what the network does to this phone. */
  readonly luck: Chance;
  skew = 0;
  partitionedUntil = 0;
  /** As behind a proxy that passes requests and refuses WebSockets. */
  socketsBlocked = false;
  private readonly storage = new Storage();
  private readonly chance: Chance;
  private browser?: Browser;
  private socket?: Socket;
  private started?: Promise<App>;
  private signingIn = false;

  constructor(
    private readonly world: World,
    readonly user: string,
    readonly credentials: Credentials,
  ) {
    this.chance = world.chance.fork(user);
    this.luck = this.chance.fork("network");
  }

  get app(): App | undefined {
    return this.browser?.app;
  }

  get partitioned(): boolean {
    return this.world.scheduler.now < this.partitionedUntil;
  }

  /** Signed in and live, with an empty outbox. */
  get settled(): boolean {
    const { app } = this;
    if (!app?.connected.value || this.socket?.silenced || app.signInEnded.value) return false;
    return !app.savedRecords.value.some((kept) => kept.waiting);
  }

  /** The sign-in may be hours old by the time a seed runs, so every seed starts with its access token expired. */
  install(): void {
    const { signIn, expired } = this.credentials;
    this.launch((app) => app.storeSignIn({ ...signIn, access_token: expired }));
  }

  /** Opens the app if it is not open, and then acts. */
  use(act: (app: App) => unknown): void {
    (this.started ?? this.launch()).then(act).catch(this.world.report);
  }

  tap(tap: Tap, killedAfterSteps?: number): void {
    this.use(async (app) => {
      if (killedAfterSteps !== undefined) this.killSoon(killedAfterSteps, "phone killed while saving");
      const records = await app.session().connection.outbox.save([...tap.entries, ...this.correction(tap)]);
      if (app === this.app) this.saved.push(...records);
    });
    this.signInIfAsked();
  }

  signInIfAsked(): void {
    this.use(async (app) => {
      if (!app.signInEnded.value || this.signingIn) return;
      this.signingIn = true;
      const login = app.callPublic<SignIn>("/auth/login", { user: this.user, password: PASSWORD });
      await login.then(app.completeSignIn, () => {});
      this.signingIn = false;
    });
  }

  expireToken(): void {
    this.use(async (app) => {
      const store = app.tokenStore(this.credentials.signIn.account.id, () => {});
      const pair = await store.read();
      if (pair) await store.replace(pair, { ...pair, access: this.credentials.expired });
    });
  }

  /** As iOS does to an app in the background. */
  closeStorage(): void {
    this.world.journal.fault("phone storage closed", this.user);
    this.storage.sever();
  }

  killSoon(steps: number, fault: Fault): void {
    const doomed = this.browser;
    this.world.scheduler.interrupt(steps, () => {
      if (!doomed?.open) return;
      this.world.journal.fault(fault, this.user);
      this.kill();
      this.world.scheduler.after(this.chance.between(0, RELAUNCH_MS), () => this.use(() => {}));
    });
  }

  kill(): void {
    if (this.browser) this.browser.open = false;
    this.browser = undefined;
    this.started = undefined;
    this.signingIn = false;
    this.socket?.close();
    this.storage.sever();
  }

  /** Hands over what the socket has received, without waiting for its next heartbeat. */
  catchUp(): void {
    this.socket?.deliver();
  }

  private launch(before?: (app: App) => Promise<void>): Promise<App> {
    const { scheduler, network, source, report } = this.world;
    this.browser = new Browser(source, {
      scheduler,
      report,
      storage: this.storage,
      chance: this.chance,
      skew: () => this.skew,
      fetch: (path, init) => network.fetch(this, path, init),
      connect: () => {
        this.socket = new Socket(this.world, this);
        return this.socket;
      },
    });
    const { app } = this.browser;
    this.started = Promise.resolve(before?.(app)).then(() => app.start().then(() => app));
    return this.started;
  }

  private correction({ correction }: Tap): Entry[] {
    const status = correction && this.saved.findLast((record) => record.kind === "unit.status");
    if (!status) return [];
    const at = new Date(Date.parse(status.at) - CORRECTION_MS).toISOString();
    const change = correction === "void" ? { void: true } : { at };
    return [{ kind: "record.amended", data: { record: status.id, reason: "Tapped at the wrong time", ...change } }];
  }
}
