import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** With none found, Playwright uses the one that it installed itself. */
function launching(...names: string[]) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const onPath = names.flatMap((name) => folders.map((dir) => join(dir, name))).find(existsSync);
  const executablePath = process.env.CHROMIUM ?? onPath;
  return {
    executablePath,
    channel: executablePath ? undefined : "chromium",
    args: ["--disable-gpu", "--disable-quic"],
  };
}

const WHOLE = ["chromium", "chromium-browser", "google-chrome"];

/** The headless shell is the same engine without the browser's own windows, and takes far less time for each phone. */
export const launchOptions = launching("chromium-headless-shell", ...WHOLE);

/**
 * For what the shell leaves out, such as notifications and installing. A phone that can be killed is always one of
 * these.
 */
export const wholeBrowser = launching(...WHOLE);

export const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };
export const DESKTOP = { viewport: { width: 1440, height: 900 }, hasTouch: false, isMobile: false };
