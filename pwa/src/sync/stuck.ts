import { ApiError } from "./http";

/** Statuses that any request would get, whatever it holds. */
const TRY_LATER = [401, 429, 503];

/** Whether a request might have failed for what it held: a proxy or a filter can answer anything, or hang up. */
export const mayBeCausedByContent = (error: unknown): error is ApiError =>
  error instanceof ApiError && !TRY_LATER.includes(error.status);

/**
 * Statuses that mean no answer came. A weak signal causes them at random, so a record must get several before it is set
 * aside.
 */
const NO_ANSWER = [0, 408, 502, 504];
const UNANSWERED_TRIES = 5;

/** Decides when a record that fails alone, while an empty request gets through, is to be set aside. */
export class StuckDetector {
  private suspect?: { id: string; failures: number };

  isStuck(id: string, { status }: ApiError): boolean {
    this.suspect = { id, failures: this.suspect?.id === id ? this.suspect.failures + 1 : 1 };
    return !NO_ANSWER.includes(status) || this.suspect.failures >= UNANSWERED_TRIES;
  }

  /** Forgets the failures. Call it when an empty request fails too, since the network is then at fault. */
  clear(): void {
    this.suspect = undefined;
  }
}
