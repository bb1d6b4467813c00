import { openApp, showBanner } from "./banners";

declare const self: ServiceWorkerGlobalScope;
/** Each path of this version with the SHA-256 of its content. The build fills in both. */
declare const FILES: Record<string, string>;
declare const VERSION: string;

const CACHE = `surgeline-${VERSION}`;

/** The hash is what tells our file from a Wi-Fi sign-in page, a cut-off reply or another version's file. */
async function fetchVerified(path: string): Promise<Response> {
  const response = await fetch(path, { cache: "no-cache", redirect: "error", priority: "low" });
  const digest = await crypto.subtle.digest("SHA-256", await response.clone().arrayBuffer());
  const hash = Array.from(new Uint8Array(digest), (byte) => byte.toString(16).padStart(2, "0")).join("");
  if (!response.ok || hash !== FILES[path]) throw new Error(`${path} is not the file that this version was built with`);
  return response;
}

async function install(): Promise<void> {
  const files = await Promise.all(Object.keys(FILES).map(async (path) => [path, await fetchVerified(path)] as const));
  const cache = await caches.open(CACHE);
  await Promise.all(files.map(([path, response]) => cache.put(path, response)));
}

async function activate(): Promise<void> {
  const old = (await caches.keys()).filter((name) => name.startsWith("surgeline-") && name !== CACHE);
  await Promise.all(old.map((name) => caches.delete(name)));
  await self.clients.claim();
}

/** Another window would go on running the old version and load this one's files into it, so it must close first. */
async function takeOver(asker: MessageEventSource | Client | null): Promise<void> {
  const windows = await self.clients.matchAll({ type: "window", includeUncontrolled: true });
  if (windows.length <= 1) await self.skipWaiting();
  else asker?.postMessage("other-windows");
}

async function serve(path: string): Promise<Response> {
  return (await caches.match(path, { cacheName: CACHE, ignoreVary: true })) ?? fetchVerified(path);
}

self.addEventListener("install", (event) => event.waitUntil(install()));
self.addEventListener("activate", (event) => event.waitUntil(activate()));
self.addEventListener("message", (event) => {
  if (event.data === "claim") event.waitUntil(self.clients.claim());
  if (event.data === "take-over") event.waitUntil(takeOver(event.source));
});
self.addEventListener("push", showBanner);
self.addEventListener("notificationclick", openApp);
self.addEventListener("fetch", (event) => {
  const { origin, pathname } = new URL(event.request.url);
  const ours = event.request.method === "GET" && origin === self.location.origin && Object.hasOwn(FILES, pathname);
  if (ours) event.respondWith(serve(pathname));
});
