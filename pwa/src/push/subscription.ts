import { signal } from "@preact/signals";
import { api } from "../session";
import { deviceLock } from "../session/locks";
import { account } from "../session/state";
import { readAccount } from "../store/accounts";
import { ApiError, messageOf } from "../sync/http";
import type { PushKey } from "../wire/notices";
import { choices, readOwner, writeOwner } from "./choices";

/** What came of the last try to subscribe: nothing yet, success, or why not. */
export const subscriptionStatus = signal<{ subscribed?: boolean; problem?: string }>({});

export const pushSupported = (): boolean =>
  Boolean(navigator.serviceWorker && window.PushManager && window.Notification);

const NO_SERVICE = "This browser could not reach its push service. Check your signal, or try another browser.";

const bytesOf = (key: string) =>
  Uint8Array.from(atob(key.replaceAll("-", "+").replaceAll("_", "/")), (letter) => letter.charCodeAt(0));

async function browserSubscription(key: Uint8Array<ArrayBuffer>): Promise<PushSubscription> {
  const { pushManager } = await navigator.serviceWorker.ready;
  const old = await pushManager.getSubscription();
  const oldKey = old?.options.applicationServerKey;
  if (oldKey && new Uint8Array(oldKey).join() !== key.join()) await old.unsubscribe();
  return pushManager.subscribe({ userVisibleOnly: true, applicationServerKey: key });
}

async function subscribe(person: string): Promise<void> {
  const { key } = await api<PushKey>("/push");
  if (!key) throw new Error("Push is not set up on this server. An admin can set it up under Notices.");
  await writeOwner(person);
  const made = await browserSubscription(bytesOf(key)).catch(() => Promise.reject(new Error(NO_SERVICE)));
  await api("/push/subscribe", made.toJSON());
}

/** The browser drops its subscription even with no signal, so the alerts stop whether or not the server hears. */
async function unsubscribe(tellServer: boolean): Promise<void> {
  const registration = await navigator.serviceWorker.getRegistration();
  await (await registration?.pushManager.getSubscription())?.unsubscribe();
  await writeOwner(undefined);
  subscriptionStatus.value = {};
  if (tellServer) await api("/push/unsubscribe", {}).catch(() => {});
}

async function reconcile(): Promise<boolean> {
  const person = account.peek()?.id;
  const owner = await readOwner();
  const { push, offDuty } = choices.peek();
  const wanted = push && !offDuty && Notification.permission === "granted";
  // A window with nobody signed in keeps the subscription of someone who is still signed in on this device.
  const stays = person ? owner === person && wanted : owner && (await readAccount(owner))?.signed_out === false;
  if (owner && !stays) await unsubscribe(owner === person);
  if (person && wanted) await subscribe(person);
  return wanted;
}

/** Makes the browser and the server agree with this person's choices. A browser alerts only its latest person. */
export async function renew(): Promise<void> {
  if (!pushSupported()) return;
  try {
    subscriptionStatus.value = { subscribed: await deviceLock("push", reconcile) };
  } catch (error) {
    // A failure for lack of signal is not shown, since the server keeps the earlier subscription.
    const unheard = error instanceof ApiError && error.status === 0;
    subscriptionStatus.value = {
      subscribed: unheard && subscriptionStatus.peek().subscribed,
      problem: messageOf(error),
    };
  }
}
