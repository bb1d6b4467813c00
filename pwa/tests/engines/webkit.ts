import { spawn } from "node:child_process";
import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { expect } from "@playwright/test";
import type { Engine } from "./engine";

const ELEMENT = "element-6066-11e4-a52e-4f735466cecf";

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");
  return port;
}

async function command<T>(method: string, url: string, body?: object): Promise<T> {
  const response = await fetch(url, { method, body: JSON.stringify(body) });
  const { value } = (await response.json()) as { value: T };
  if (!response.ok) throw new Error(`${url}: ${JSON.stringify(value)}`);
  return value;
}

async function startDriver(): Promise<{ url: string; stop: () => void }> {
  const port = await freePort();
  const args = ["-a", "WebKitWebDriver", "--host=127.0.0.1", `--port=${port}`];
  const driver = spawn("xvfb-run", args, { detached: true, stdio: "ignore" });
  await once(driver, "spawn");
  const url = `http://127.0.0.1:${port}`;
  // The display, the driver and the browser are one process group.
  const stop = () => void (driver.pid && driver.exitCode === null && process.kill(-driver.pid));
  await expect(() => command("GET", `${url}/status`), "WebKitWebDriver starts").toPass({ timeout: 30_000 });
  return { url, stop };
}

/** WebKitGTK on a virtual display. Playwright drives only its own build of WebKit, so this speaks W3C WebDriver. */
export async function webkit(): Promise<Engine> {
  const { url, stop } = await startDriver();
  const started = command<{ sessionId: string; capabilities: { browserVersion: string } }>("POST", `${url}/session`, {
    capabilities: {},
  });
  started.catch(stop);
  const { sessionId, capabilities } = await started;
  const session = `${url}/session/${sessionId}`;
  const post = <T = void>(path: string, body = {}) => command<T>("POST", `${session}/${path}`, body);
  const find = async (value: string) => {
    const element = await post<Record<string, string>>("element", { using: "xpath", value });
    await post("execute/sync", { script: "arguments[0].scrollIntoView({ block: 'center' })", args: [element] });
    return `element/${element[ELEMENT]}`;
  };
  await post("window/rect", { width: 360, height: 800 });
  return {
    version: `WebKitGTK ${capabilities.browserVersion}`,
    open: (page) => post("url", { url: page }),
    reload: () => post("refresh"),
    click: async (xpath) => post(`${await find(xpath)}/click`),
    type: async (xpath, text) => post(`${await find(xpath)}/value`, { text }),
    evaluate: (expression) => post("execute/sync", { script: `return ${expression}`, args: [] }),
    screenshot: async () => Buffer.from(await command<string>("GET", `${session}/screenshot`), "base64"),
    close: () => command<void>("DELETE", session).finally(stop),
  };
}
