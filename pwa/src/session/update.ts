import { signal } from "@preact/signals";
import { showToast } from "../ui/toast";

/** A newer version, whole and verified. It starts at the next launch, or when the person asks. */
export const newVersion = signal<ServiceWorker | null>(null);

const RETRY_MS = 30_000;
const CHECK_MS = 3_600_000;

async function register(): Promise<void> {
  const registration = await navigator.serviceWorker.register("/sw.js").catch(() => undefined);
  const note = () => {
    newVersion.value = (navigator.serviceWorker.controller && registration?.waiting) ?? null;
  };
  const watch = () => registration?.installing?.addEventListener("statechange", note);
  if (registration) registration.onupdatefound = watch;
  watch();
  note();
  // A first install that failed, behind a Wi-Fi sign-in page say, is tried again soon.
  if (registration?.active) setInterval(() => registration.update().catch(() => {}), CHECK_MS);
  else setTimeout(register, RETRY_MS);
}

/** A page that was loading while the worker activated is missed by it, and could load nothing more offline. */
async function joinWorker(): Promise<void> {
  const registration = await navigator.serviceWorker.ready;
  if (navigator.serviceWorker.controller) return;
  // After a forced reload the page may be newer than the worker, and must not be given its files.
  await registration.update().catch(() => {});
  if (!registration.installing && !registration.waiting) registration.active?.postMessage("claim");
}

export function installApp(): void {
  if (navigator.serviceWorker) void register().then(joinWorker);
}

export function startNewVersion(): void {
  navigator.serviceWorker.oncontrollerchange = () => location.reload();
  navigator.serviceWorker.onmessage = () => {
    navigator.serviceWorker.oncontrollerchange = null;
    showToast({ text: "Close your other Surgeline windows, then update.", failed: true });
  };
  newVersion.value?.postMessage("take-over");
}
