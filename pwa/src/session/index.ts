import { batch } from "@preact/signals";
import { allAccounts, readAccount, reviseAccount, writeSignIn } from "../store/accounts";
import { unseal } from "../store/cipher";
import { reportUnlessFull, type StoredAccount } from "../store/database";
import { eraseState, readState } from "../store/states";
import { readTexts } from "../store/texts";
import { json } from "../sync/http";
import { pairOf } from "../sync/tokens";
import type { SignIn } from "../wire/replies";
import { type Connection, openConnection } from "./connection";
import { startErasing } from "./erase";
import { dropInvitation, invitation, takeInvitation } from "./invitation";
import { followState } from "./live-state";
import { sendForOthers } from "./other-accounts";
import { mirrorSavedRecords } from "./saved-records";
import { providerReturn } from "./single-sign-on";
import { account, heardAt, noteUnreadable, serverState, texts } from "./state";
import { startClock } from "./time";

const CHOSEN_ACCOUNT_KEY = "surgeline.account";

let current: { id: string; connection: Connection; wake: () => void; refresh: () => Promise<void> } | undefined;

export function session(): NonNullable<typeof current> {
  if (!current) throw new Error("Nobody is signed in.");
  return current;
}

/** A GET, or a POST when there is a body, under /api/v1 as this person. Throws an ApiError that is fit to show. */
export async function api<T>(path: string, body?: unknown): Promise<T> {
  return json<T>(await session().connection.client.call(path, body));
}

/** The agency's key for offline handoff codes, in base64. Only crews have it. */
export async function handoffKey(): Promise<string | undefined> {
  const sealed = (await readAccount(session().id))?.handoff_key;
  return sealed && unseal<string>(sealed);
}

/**
 * The account that this window chose, or else the one that used the device last. Nobody, if that account has signed
 * out.
 */
async function chosenAccount(): Promise<StoredAccount | undefined> {
  const accounts = (await allAccounts()).sort((a, b) => b.used_at - a.used_at);
  const choice = sessionStorage.getItem(CHOSEN_ACCOUNT_KEY);
  const chosen = choice === null ? accounts[0] : accounts.find((each) => each.account.id === choice);
  return chosen?.signed_out ? undefined : chosen;
}

function restart(): void {
  history.replaceState(null, "", "/");
  location.reload();
}

/** Gives up a sign-in that is under way. The app opens as it was before. */
export function abandonSignIn(): void {
  dropInvitation();
  restart();
}

async function open(stored: StoredAccount): Promise<void> {
  const { id } = stored.account;
  const { read, refresh, saved } = mirrorSavedRecords(id, () => connection.store.all(), restart);
  const connection: Connection = openConnection(id, refresh, { saved, damaged: noteUnreadable });
  const [cached, storedTexts] = await Promise.all([readState(id), readTexts(id), read()]);
  current = { id, connection, refresh, wake: followState(id, connection) };
  sessionStorage.setItem(CHOSEN_ACCOUNT_KEY, id);
  batch(() => {
    texts.value = storedTexts;
    serverState.value = cached?.state ?? null;
    heardAt.value = cached?.heard_at ?? 0;
    account.value = stored.account;
  });
  current.wake();
  addEventListener("online", current.wake);
  document.addEventListener("visibilitychange", () => document.hidden || session().wake());
  void navigator.storage?.persist?.();
  reviseAccount(id, () => ({ used_at: Date.now() })).catch(reportUnlessFull);
}

export async function start(): Promise<void> {
  takeInvitation();
  await startClock();
  const stored = invitation() || providerReturn ? undefined : await chosenAccount();
  if (stored) await open(stored);
  startErasing(async () => current?.refresh());
  sendForOthers(stored?.account.id).catch(reportError);
}

export async function storeSignIn(reply: SignIn): Promise<void> {
  await writeSignIn(reply, pairOf(reply, Date.now()));
}

/**
 * Stores a sign-in and opens the app with it. If it is the same person again there is no reload, so an open form
 * survives.
 */
export async function completeSignIn(reply: SignIn): Promise<void> {
  await storeSignIn(reply);
  dropInvitation();
  sessionStorage.setItem(CHOSEN_ACCOUNT_KEY, reply.account.id);
  if (current?.id !== reply.account.id) return restart();
  await current.refresh();
  current.wake();
}

/** Hides this person's work at once. The next launch sends what is left and then ends the sign-in. */
export async function signOut(): Promise<void> {
  const { id, refresh } = session();
  await reviseAccount(id, () => ({ signed_out: true, handoff_key: undefined }));
  await eraseState(id);
  await refresh();
}
