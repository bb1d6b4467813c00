import type { SignIn } from "../wire/replies";
import { ApiError, type Fetch, json, request, unreachable } from "./http";

export interface TokenPair {
  access: string;
  refresh: string;
  /** On the device's clock. A wrong clock costs one 401 or one early refresh. */
  renew_at: number;
}

/** Runs `task` while no other window holds the same name. */
export type Lock = <T>(name: string, task: () => Promise<T>) => Promise<T>;

export interface TokenStore {
  /** Nothing once the server has ended the sign-in. */
  read(): Promise<TokenPair | undefined>;
  /** Has no effect unless `old` is still the stored pair, so that a newer sign-in is never overwritten. */
  replace(old: TokenPair, pair: TokenPair | undefined): Promise<void>;
}

export function pairOf(reply: SignIn, now: number): TokenPair {
  if (typeof reply?.access_token !== "string" || typeof reply.refresh_token !== "string") throw unreachable();
  return { access: reply.access_token, refresh: reply.refresh_token, renew_at: now + reply.expires_in * 800 };
}

const lapsed = () => new ApiError(401, "Your sign-in has ended. Sign in again.", "signed_out");

/** Calls the API as one account, renewing its tokens as needed. */
export class Caller {
  constructor(private readonly parts: { store: TokenStore; fetch: Fetch; lock: Lock; wall: () => number }) {}

  async call(path: string, body?: unknown): Promise<Response> {
    const token = await this.token();
    try {
      return await request(this.parts.fetch, path, body, token);
    } catch (error) {
      if (!(error instanceof ApiError) || error.status !== 401) throw error;
      return request(this.parts.fetch, path, body, await this.token(token));
    }
  }

  /** An access token other than `rejected`. The lock keeps two windows from spending one refresh token twice. */
  token(rejected?: string): Promise<string> {
    return this.parts.lock("tokens", async () => {
      const pair = await this.parts.store.read();
      if (!pair) throw lapsed();
      return pair.access !== rejected && this.parts.wall() < pair.renew_at ? pair.access : this.renew(pair);
    });
  }

  private async renew(old: TokenPair): Promise<string> {
    const { store, fetch, wall } = this.parts;
    try {
      const reply = await json<SignIn>(await request(fetch, "/auth/refresh", { refresh_token: old.refresh }));
      await store.replace(old, pairOf(reply, wall()));
      return reply.access_token;
    } catch (error) {
      // Only our server's 401 carries a code. One from a proxy must not end the sign-in.
      if (!(error instanceof ApiError) || error.status !== 401 || !error.code) throw error;
      await store.replace(old, undefined);
      throw lapsed();
    }
  }
}
