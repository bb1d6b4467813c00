import type { Banner } from "../wire/notices";

declare const self: ServiceWorkerGlobalScope;

function read(data: PushMessageData | null): Partial<Banner> {
  try {
    return data?.json() ?? {};
  } catch {
    return {};
  }
}

/** Every push shows a banner, even one that cannot be read: Safari ends a subscription whose pushes show nothing. */
export function showBanner(event: PushEvent): void {
  const { title, body, tag, at } = read(event.data);
  const options = {
    body: body || "Open Surgeline to see what has changed.",
    tag: tag || "surgeline",
    icon: "/icon-192.png",
    timestamp: Date.parse(at ?? "") || Date.now(),
    // Alert again when a banner replaces an earlier one.
    renotify: true,
    vibrate: [300, 150, 300],
  };
  event.waitUntil(self.registration.showNotification(title || "Surgeline", options));
}

/** An open window is only brought forward, since moving it could take someone out of a form. */
async function bringForward(): Promise<void> {
  const [open] = await self.clients.matchAll({ type: "window", includeUncontrolled: true });
  await (open ? open.focus() : self.clients.openWindow("/"));
}

export function openApp(event: NotificationEvent): void {
  event.notification.close();
  event.waitUntil(bringForward());
}
