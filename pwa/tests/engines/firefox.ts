import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import WebSocket from "ws";
import { PHONE } from "../harness";
import type { Engine } from "./engine";

type Send = <T = void>(method: string, params: object) => Promise<T>;

/** Nothing but the page reaches the network. */
const QUIET = {
  "app.normandy.enabled": false,
  "app.update.enabled": false,
  "browser.region.network.url": "",
  "browser.safebrowsing.downloads.enabled": false,
  "browser.safebrowsing.malware.enabled": false,
  "browser.safebrowsing.phishing.enabled": false,
  "datareporting.policy.dataSubmissionEnabled": false,
  "dom.push.connection.enabled": false,
  "extensions.update.enabled": false,
  "media.gmp-manager.updateEnabled": false,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "network.dns.disabled": true,
  "network.trr.mode": 5,
};

function quietProfile(): string {
  const folder = mkdtempSync(join(tmpdir(), "surgeline-firefox-"));
  const lines = Object.entries(QUIET).map(([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});`);
  writeFileSync(join(folder, "user.js"), lines.join("\n"));
  return folder;
}

function addressOf(browser: ChildProcessWithoutNullStreams): Promise<string> {
  let output = "";
  return new Promise((resolve, reject) => {
    browser.on("error", reject).on("exit", () => reject(new Error(`Firefox stopped: ${output}`)));
    browser.stderr.on("data", (chunk) => {
      output += chunk;
      const url = /listening on (ws:\S+)\s/.exec(output)?.[1];
      if (url) resolve(url);
    });
  });
}

async function connect(url: string): Promise<Send> {
  const socket = new WebSocket(`${url}/session`);
  await once(socket, "open");
  socket.on("message", (text) => {
    const reply = JSON.parse(String(text));
    socket.emit(`reply ${reply.id}`, reply);
  });
  let sent = 0;
  return async (method, params) => {
    const id = ++sent;
    socket.send(JSON.stringify({ id, method, params }));
    const [{ error, message, result }] = await once(socket, `reply ${id}`);
    if (error) throw new Error(`${method}: ${error}: ${message}`);
    return result;
  };
}

async function drive(send: Send): Promise<Omit<Engine, "close">> {
  const session = await send<{ capabilities: { browserVersion: string } }>("session.new", { capabilities: {} });
  const { context } = await send<{ context: string }>("browsingContext.create", { type: "tab" });
  await send("browsingContext.setViewport", { context, viewport: PHONE.viewport });
  const run = async (expression: string) => {
    const params = { expression, target: { context }, awaitPromise: false };
    const { result } = await send<{ result?: { value?: unknown; sharedId?: string } }>("script.evaluate", params);
    if (!result) throw new Error(`Failed: ${expression}`);
    return result;
  };
  const act = (type: string, actions: object[]) =>
    send("input.performActions", { context, actions: [{ type, id: type, actions }] });
  const click = async (xpath: string) => {
    const found = `document.evaluate(${JSON.stringify(xpath)}, document, null, 9).singleNodeValue`;
    const { sharedId } = await run(`(node => (node.scrollIntoView({ block: "center" }), node))(${found})`);
    const move = { type: "pointerMove", x: 0, y: 0, origin: { type: "element", element: { sharedId } } };
    // The pause keeps two taps on one spot from counting as a double tap, which the app ignores.
    const pause = { type: "pause", duration: 700 };
    await act("pointer", [pause, move, { type: "pointerDown", button: 0 }, { type: "pointerUp", button: 0 }]);
  };
  return {
    version: `Firefox ${session.capabilities.browserVersion}`,
    open: (url) => send("browsingContext.navigate", { context, url, wait: "complete" }),
    reload: () => send("browsingContext.reload", { context, wait: "complete" }),
    click,
    async type(xpath, text) {
      await click(xpath);
      await act(
        "key",
        [...text].flatMap((value) => ["keyDown", "keyUp"].map((type) => ({ type, value }))),
      );
    },
    evaluate: async (expression) => (await run(expression)).value,
    screenshot: async () =>
      Buffer.from((await send<{ data: string }>("browsingContext.captureScreenshot", { context })).data, "base64"),
  };
}

/** The system's own Firefox, over WebDriver BiDi. Playwright needs commands that the ESR lacks. */
export async function firefox(): Promise<Engine> {
  const profile = quietProfile();
  const args = ["--headless", "--no-remote", "--profile", profile, "--remote-debugging-port", "0", "about:blank"];
  const browser = spawn(process.env.FIREFOX ?? "firefox-esr", args);
  const close = async () => {
    if (browser.kill()) await once(browser, "exit");
    rmSync(profile, { recursive: true, force: true, maxRetries: 3 });
  };
  try {
    return { ...(await drive(await connect(await addressOf(browser)))), close };
  } catch (error) {
    await close();
    throw error;
  }
}
