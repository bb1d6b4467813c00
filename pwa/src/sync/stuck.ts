import { ApiError } from "./http";

/** These say "not now" to everyone, whatever the request holds. */
const NOT_NOW = [401, 429, 503];

/** Whether a request might have failed for what it held: a proxy or a filter can answer anything, or hang up. */
export const mayBeContent = (error: unknown): error is ApiError =>
  error instanceof ApiError && !NOT_NOW.includes(error.status);

/** A weak signal loses requests at random, and records should arrive in order, so no answer is the weakest evidence. */
const NO_ANSWER = [0, 408, 502, 504];
const UNANSWERED_TRIES = 5;

/** Decides when a record that fails alone, while an empty request gets through, is to be set aside. */
export class Blame {
  private suspect?: { id: string; failures: number };

  proven(id: string, { status }: ApiError): boolean {
    this.suspect = { id, failures: this.suspect?.id === id ? this.suspect.failures + 1 : 1 };
    return !NO_ANSWER.includes(status) || this.suspect.failures >= UNANSWERED_TRIES;
  }

  /** An empty request has failed too, so the fault is in the line. */
  clear(): void {
    this.suspect = undefined;
  }
}
