import { allAccounts, readAccount, reviseAccount } from "../store/accounts";
import { readRows } from "../store/rows";
import { hasEnded } from "../sync/tokens";
import { type Connection, openConnection } from "./connection";

/**
 * Ends the sign-in of someone who has signed out. Their tokens stay until their records expire, since a restored server
 * may ask for the records again.
 */
async function endIfSignedOut(id: string, { client }: Connection): Promise<void> {
  if (!(await readAccount(id))?.signed_out) return;
  await client.end();
  if ((await readRows(id)).length === 0) await dropEndedTokens(id);
}

const dropEndedTokens = (id: string) =>
  reviseAccount(id, ({ signed_out, tokens }) => (signed_out && hasEnded(tokens) ? { tokens: undefined } : {}));

/** Sends what someone else left on this device under their own name, then ends their sign-in if they signed out. */
function sendFor(id: string): void {
  // Failing to finish leaves the tokens in place, and the next launch tries again.
  const connection: Connection = openConnection(id, async () => {}, {
    drained: () => void endIfSignedOut(id, connection).catch(() => {}),
  });
  void connection.outbox.send();
}

/**
 * Sends for every other account on this device. It posts even if nothing waits, because the reply is how a phone learns
 * that the server was restored.
 */
export async function sendForOthers(own: string | undefined): Promise<void> {
  for (const { account, tokens, signed_out } of await allAccounts()) {
    if (account.id === own || !tokens) continue;
    if ((await readRows(account.id)).length > 0 || (signed_out && !hasEnded(tokens))) sendFor(account.id);
    else if (signed_out) await dropEndedTokens(account.id);
  }
}
