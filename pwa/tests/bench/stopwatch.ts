import type { Page } from "@playwright/test";

interface Timed {
  /** From the start of navigation to the first frame with the crew's large button. */
  usable: Promise<number>;
  /** From the last tap to the first frame that says "Saved". */
  saved?: Promise<number>;
}

/** Runs in the page, so that no round trip to the driver is counted. */
function stopwatch(): void {
  const painted = (shown: () => unknown) =>
    new Promise<number>((resolve) => {
      const observer = new MutationObserver(() => {
        if (!shown()) return;
        observer.disconnect();
        // A message posted from an animation frame is delivered once that frame is laid out and painted.
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = () => resolve(performance.now());
        requestAnimationFrame(() => port2.postMessage(0));
      });
      observer.observe(document, { childList: true, subtree: true, characterData: true });
    });
  const timed: Timed = { usable: painted(() => document.querySelector(".button.large")) };
  const toast = () => document.querySelector(".toast")?.textContent ?? "";
  const onTap = ({ timeStamp }: Event) => {
    const before = toast();
    timed.saved = painted(() => toast() !== before && toast().startsWith("Saved")).then((at) => at - timeStamp);
  };
  addEventListener("pointerup", onTap, { capture: true });
  Object.assign(window, { timed });
}

export const startStopwatch = (page: Page) => page.addInitScript(stopwatch);

export const reading = (page: Page, name: keyof Timed): Promise<number> =>
  page.evaluate((name) => (window as unknown as { timed: Required<Timed> }).timed[name], name);
