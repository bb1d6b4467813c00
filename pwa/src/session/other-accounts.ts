import { allAccounts, readAccount, reviseAccount } from "../store/accounts";
import { readRows } from "../store/rows";
import { hasEnded } from "../sync/tokens";
import { type Line, openLine } from "./connection";

/** The ended sign-in is kept for as long as the records are, since a restored server may need them again. */
async function finish(id: string, { caller }: Line): Promise<void> {
  if (!(await readAccount(id))?.signed_out) return;
  await caller.end();
  if ((await readRows(id)).length === 0) await forget(id);
}

const forget = (id: string) =>
  reviseAccount(id, ({ signed_out, tokens }) => (signed_out && hasEnded(tokens) ? { tokens: undefined } : {}));

/** Sends what someone else left on this device under their own name, then ends their sign-in if they signed out. */
function sendFor(id: string): void {
  // Failing to finish leaves the tokens in place, and the next launch tries again.
  const line: Line = openLine(id, async () => {}, { drained: () => void finish(id, line).catch(() => {}) });
  void line.outbox.send();
}

/** Even with nothing waiting: an empty post is how a phone learns that the server was restored. */
export async function sendForOthers(own: string | undefined): Promise<void> {
  for (const { account, tokens, signed_out } of await allAccounts()) {
    if (account.id === own || !tokens) continue;
    if ((await readRows(account.id)).length > 0 || (signed_out && !hasEnded(tokens))) sendFor(account.id);
    else if (signed_out) await forget(account.id);
  }
}
