import { signal } from "@preact/signals";
import { api } from "../session";
import { deviceLock } from "../session/locks";
import { account } from "../session/state";
import { readAccount } from "../store/accounts";
import { ApiError, messageOf } from "../sync/http";
import type { PushKey } from "../wire/notices";
import { choices, readOwner, writeOwner } from "./choices";

/** What came of the last try to subscribe: nothing yet, success, or why not. */
export const standing = signal<{ subscribed?: boolean; problem?: string }>({});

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
  standing.value = {};
  if (tellServer) await api("/push/unsubscribe", {}).catch(() => {});
}

async function settle(): Promise<boolean> {
  const [person, owner] = [account.peek()?.id, await readOwner()];
  const { push, offDuty } = choices.peek();
  const wanted = push && !offDuty && Notification.permission === "granted";
  // A window with nobody in it leaves alone someone who is still signed in.
  const stays = person ? owner === person && wanted : owner && (await readAccount(owner))?.signed_out === false;
  if (owner && !stays) await unsubscribe(owner === person);
  if (person && wanted) await subscribe(person);
  return wanted;
}

/** Makes the browser and the server agree with this person's choices. A browser alerts only its latest person. */
export async function renew(): Promise<void> {
  if (!pushSupported()) return;
  try {
    standing.value = { subscribed: await deviceLock("push", settle) };
  } catch (error) {
    // With no signal the server still has what it had.
    const unheard = error instanceof ApiError && error.status === 0;
    standing.value = { subscribed: unheard && standing.peek().subscribed, problem: messageOf(error) };
  }
}
