import type { SignIn } from "../wire/replies";
import { seal } from "./cipher";
import { outOfSpace, read, readOne, type StoredAccount, write } from "./database";
import { pinAfterSignIn, revisePin } from "./pins";
import type { TokenPair, TokenStore } from "./tokens";

export const allAccounts = () => read(["accounts"], (tx) => tx.objectStore("accounts").getAll());

export const readAccount = (id: string) => readOne("accounts", id);

export async function writeSignIn(reply: SignIn, tokens: TokenPair): Promise<void> {
  const stored: StoredAccount = {
    tokens,
    account: reply.account,
    handoff_key: reply.handoff_key ? await seal(reply.handoff_key) : undefined,
    signed_out: false,
    used_at: Date.now(),
  };
  await write(["accounts"], (tx) => tx.objectStore("accounts").put(stored, reply.account.id));
  await revisePin(reply.account.id, pinAfterSignIn);
}

export function reviseAccount(id: string, change: (stored: StoredAccount) => Partial<StoredAccount>): Promise<void> {
  return write(["accounts"], async (tx) => {
    const stored = await tx.objectStore("accounts").get(id);
    if (stored) await tx.objectStore("accounts").put({ ...stored, ...change(stored) }, id);
  });
}

export function tokenStore(id: string, changed: () => void): TokenStore {
  return {
    read: async () => (await readAccount(id))?.tokens,
    async replace(old, tokens, handoffKey) {
      try {
        const key = handoffKey ? { handoff_key: await seal(handoffKey) } : {};
        await reviseAccount(id, (stored) =>
          stored.tokens?.refresh === old.refresh ? { tokens, ...(!stored.signed_out && key) } : {},
        );
      } catch (error) {
        // Carry on without storing the tokens, since a full device must still send. The server treats the next renewal
        // as a retry.
        if (!outOfSpace(error)) throw error;
      }
      changed();
    },
  };
}
