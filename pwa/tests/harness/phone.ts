import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import {
  type Browser,
  type BrowserContext,
  type BrowserContextOptions,
  chromium,
  expect,
  type Page,
} from "@playwright/test";
import { PHONE, wholeBrowser } from "./chromium";
import type { Network } from "./network";

export const PASSWORD = "a long test password";

/** A running browser deletes files as it goes. */
function contentOf(file: string): Buffer {
  try {
    return readFileSync(file);
  } catch {
    return Buffer.alloc(0);
  }
}

/** One browser with its own storage and its own network. With a `profile` folder it can be killed and reopened. */
export class Phone {
  context!: BrowserContext;
  page!: Page;
  /** Uncaught exceptions. Any of them fails the test. */
  readonly faults: string[] = [];

  constructor(
    private readonly browser: Browser,
    readonly network: Network,
    private readonly options: BrowserContextOptions,
    private readonly profile?: string,
  ) {}

  async launch(): Promise<void> {
    const options = { ...PHONE, ...this.options, baseURL: this.network.url };
    this.context = this.profile
      ? await chromium.launchPersistentContext(this.profile, { ...wholeBrowser, ...options })
      : await this.browser.newContext(options);
    this.context.on("weberror", (fault) => this.faults.push(fault.error().stack ?? fault.error().message));
    this.page = this.context.pages()[0] ?? (await this.context.newPage());
  }

  async signIn(user: string): Promise<void> {
    await this.page.getByLabel("User name").fill(user);
    await this.page.getByLabel("Password").fill(PASSWORD);
    await this.tap("Sign in");
    await this.synced();
  }

  /** Taps the button or link with exactly this name, or one that matches. */
  async tap(name: string | RegExp): Promise<void> {
    const named = { name, exact: true };
    await this.page.getByRole("button", named).or(this.page.getByRole("link", named)).click();
  }

  /** Waits until the phone is live and its outbox is empty. */
  async synced(): Promise<void> {
    await expect(this.page.locator(".freshness")).toHaveText("Live All sent");
  }

  /** Waits until the app can open with no signal. */
  async installed(): Promise<void> {
    await this.page.waitForFunction(() => navigator.serviceWorker.controller?.state === "activated");
  }

  async goOffline(): Promise<void> {
    await this.installed();
    this.network.cut();
    await expect(this.page.locator(".freshness")).toContainText("Offline");
  }

  /** Says `online` too, which spares the test the app's backoff. `network.restore()` alone does not. */
  async goOnline(): Promise<void> {
    this.network.restore();
    await this.page.evaluate(() => dispatchEvent(new Event("online")));
    await this.synced();
  }

  /** Another window of the same browser, on the same screen. */
  async secondWindow(): Promise<Phone> {
    const other = new Phone(this.browser, this.network, this.options);
    other.context = this.context;
    other.page = await this.context.newPage();
    await other.page.goto(this.page.url());
    return other;
  }

  /** How many rows one store of the app's database has. */
  rows(store: string): Promise<number> {
    return this.page.evaluate(async (name) => {
      const done = <T>(request: IDBRequest<T>) =>
        new Promise<T>((resolve) => request.addEventListener("success", () => resolve(request.result)));
      const db = await done(indexedDB.open("surgeline"));
      return done(db.transaction(name).objectStore(name).count()).finally(() => db.close());
    }, store);
  }

  /** The files of a persistent phone's profile that hold this text, in either encoding that the browser uses. */
  filesHolding(text: string): string[] {
    if (!this.profile) throw new Error("Only a phone made with `persistent` has files.");
    const entries = readdirSync(this.profile, { recursive: true, withFileTypes: true });
    const files = entries.filter((entry) => entry.isFile()).map((entry) => join(entry.parentPath, entry.name));
    const holds = (content: Buffer) => content.includes(text) || content.includes(text, 0, "utf16le");
    return files.filter((file) => holds(contentOf(file)));
  }

  /** Everything in the app's database, as someone who opened it with no key would read it. */
  stored(): Promise<string> {
    return this.page.evaluate(async () => {
      const done = <T>(request: IDBRequest<T>) =>
        new Promise<T>((resolve) => request.addEventListener("success", () => resolve(request.result)));
      const db = await done(indexedDB.open("surgeline"));
      const rows = await Promise.all(
        [...db.objectStoreNames].map((name) => done(db.transaction(name).objectStore(name).getAll())),
      );
      return JSON.stringify(rows, (_key, value) => {
        if (value instanceof CryptoKey) return `extractable: ${value.extractable}`;
        return value instanceof ArrayBuffer ? new TextDecoder().decode(value) : value;
      });
    });
  }

  /** SIGKILL to every process of the browser, then a new one on the same profile. */
  async killAndReopen(): Promise<void> {
    const browser = this.context.browser();
    if (!this.profile || !browser) throw new Error("Only a phone made with `persistent` can be killed.");
    const { processInfo } = await (await browser.newBrowserCDPSession()).send("SystemInfo.getProcessInfo");
    const closed = this.context.waitForEvent("close");
    // Playwright starts the browser as the leader of its own process group.
    for (const { type, id } of processInfo) if (type === "browser") process.kill(-id, "SIGKILL");
    await closed;
    await this.launch();
    await this.page.goto("/");
  }
}
