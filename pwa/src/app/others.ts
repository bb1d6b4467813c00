import { allAccounts, readAccount, reviseAccount } from "../store/accounts";
import { recordStore } from "../store/records";
import { eraseOldTexts } from "../store/texts";
import { expired } from "../sync/kept";
import { openLine } from "./line";
import { clock } from "./time";

/** Sends what someone else left on this device under their own name, then ends their sign-in if they signed out. */
function sendFor(id: string): void {
  let finishing = false;
  const line = openLine(id, async () => {
    if (finishing || (await line.store.all()).some((kept) => kept.waiting)) return;
    finishing = true;
    line.outbox.stop();
    const stored = await readAccount(id);
    if (!stored?.signed_out) return;
    // Failing here leaves the tokens in place, and the next launch tries again.
    await line.caller.call("/auth/logout", {}).then(
      () => reviseAccount(id, (latest) => (latest.signed_out ? { tokens: undefined } : {})),
      () => {},
    );
  });
  void line.outbox.send();
}

export async function sendForOthers(own: string | undefined): Promise<void> {
  for (const { account, tokens, signed_out } of await allAccounts()) {
    if (account.id === own || !tokens) continue;
    if (signed_out || (await recordStore(account.id).all()).some((kept) => kept.waiting)) sendFor(account.id);
  }
}

/** Erases acknowledged records and patient text whose 72 hours are over, for everyone who has used this device. */
export async function eraseExpired(): Promise<void> {
  await eraseOldTexts(clock.now());
  for (const { account } of await allAccounts()) {
    await recordStore(account.id).revise((_id, delivery) => (expired(delivery, clock.now()) ? null : delivery));
  }
}
