import type { TokenPair, TokenStore } from "../store/tokens";
import type { SignIn } from "../wire/replies";
import { ApiError, type Fetch, json, request, unreachable } from "./http";

/**
 * How long unsent records wait for their author to sign in again before they go to review, from which they cannot come
 * back.
 */
export const REVIEW_AFTER_MS = 15 * 60_000;

export const hasEnded = (pair: TokenPair | undefined): boolean => !pair || pair.review_at !== undefined;

/** Whether a record is in review only because its sign-in had ended, by the server's message about it. */
export const sentWithNoSignIn = (message = ""): boolean => message.startsWith("Sent with no sign-in");

const ended = ({ refresh }: TokenPair, review_at: number): TokenPair => ({
  access: "",
  refresh,
  renew_at: 0,
  review_at,
});

/** Runs `task` while no other window holds the same name. */
export type Lock = <T>(name: string, task: () => Promise<T>) => Promise<T>;

export function pairOf(reply: SignIn, now: number): TokenPair {
  if (typeof reply?.access_token !== "string" || typeof reply.refresh_token !== "string") throw unreachable();
  return { access: reply.access_token, refresh: reply.refresh_token, renew_at: now + reply.expires_in * 800 };
}

const SIGNED_OUT = "signed_out";

const signedOutError = () => new ApiError(401, "Your sign-in has ended. Sign in again.", SIGNED_OUT);

const hasCode = (error: unknown, code: string) => error instanceof ApiError && error.code === code;

/** Only our server's 401 carries a code. One from a proxy must not end the sign-in. */
const refused = (error: unknown) => error instanceof ApiError && error.status === 401 && Boolean(error.code);

/** Records resent after a restore keep their first result, so waiting would gain them nothing. */
const allResent = (body: unknown) => (body as { records?: { receipt?: unknown }[] }).records?.every((r) => r.receipt);

/** Calls the API as one account, renewing its tokens as needed. */
export class ApiClient {
  constructor(private readonly parts: { store: TokenStore; fetch: Fetch; lock: Lock; wall: () => number }) {}

  /** After the sign-in has ended, a post to /sync goes for review and any other call is thrown as `signed_out`. */
  async call(path: string, body?: unknown): Promise<Response> {
    try {
      return await this.signedCall(path, body);
    } catch (error) {
      if (path === "/sync" && hasCode(error, SIGNED_OUT)) return this.forReview(body);
      throw error;
    }
  }

  /** An access token other than `rejected`. The lock keeps two windows from spending one refresh token twice. */
  token(rejected?: string): Promise<string> {
    return this.parts.lock("tokens", async () => {
      const pair = await this.parts.store.read();
      if (!pair || hasEnded(pair)) throw signedOutError();
      return pair.access !== rejected && this.parts.wall() < pair.renew_at ? pair.access : this.renew(pair);
    });
  }

  /** Ends the sign-in, and stops waiting for a new one, so that any unsent records go to review at once. */
  async end(): Promise<void> {
    const { store } = this.parts;
    const access = await this.token().catch((error) => (hasCode(error, SIGNED_OUT) ? "" : Promise.reject(error)));
    // The pair is read first, so that a sign-in made while the request is under way is left alone.
    const pair = await store.read();
    if (pair?.access !== access) return;
    if (access) await this.signedCall("/auth/logout", {});
    if (pair.review_at !== 0) await store.replace(pair, ended(pair, 0));
  }

  private async signedCall(path: string, body?: unknown): Promise<Response> {
    const token = await this.token();
    try {
      return await request(this.parts.fetch, path, body, token);
    } catch (error) {
      if (!(error instanceof ApiError) || error.status !== 401) throw error;
      return request(this.parts.fetch, path, body, await this.token(token));
    }
  }

  private async renew(old: TokenPair): Promise<string> {
    const { store, fetch, wall } = this.parts;
    try {
      const reply = await json<SignIn>(await request(fetch, "/auth/refresh", { refresh_token: old.refresh }));
      await store.replace(old, pairOf(reply, wall()), reply.handoff_key);
      return reply.access_token;
    } catch (error) {
      if (!refused(error)) throw error;
      await store.replace(old, ended(old, wall() + REVIEW_AFTER_MS));
      throw signedOutError();
    }
  }

  /**
   * Sends records to an officer's review. If their author could still sign in again, the server takes them only with
   * `insist`.
   */
  private async forReview(body: unknown): Promise<Response> {
    const { store, fetch, wall } = this.parts;
    const pair = await store.read();
    if (!pair) throw signedOutError();
    const wait = pair.review_at === undefined ? REVIEW_AFTER_MS : pair.review_at - wall();
    // A longer wait than was ever set means that the clock went back, and it must not hold the records for years.
    const insist = wait <= 0 || wait > 2 * REVIEW_AFTER_MS || allResent(body);
    return request(fetch, `/sync/review${insist ? "?insist=1" : ""}`, body, pair.refresh).catch((error) =>
      Promise.reject(refused(error) || hasCode(error, "sign_in_again") ? signedOutError() : error),
    );
  }
}
