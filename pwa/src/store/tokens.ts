export interface TokenPair {
  access: string;
  refresh: string;
  /** When to renew, on the device's clock. A wrong clock costs one 401 or one early refresh. */
  renew_at: number;
  /**
   * When to stop waiting for the person to sign in again, on the device's clock. It is set once the sign-in has ended,
   * after which `refresh` can only send records to an officer's review.
   */
  review_at?: number;
}

export interface TokenStore {
  /** Undefined once the device has no tokens, not even for sending records to review. */
  read(): Promise<TokenPair | undefined>;
  /**
   * Has no effect unless `old` is still the stored pair, so that a newer sign-in is never overwritten. A crew's renewal
   * brings `handoffKey`, which changes when the server's old keys are retired.
   */
  replace(old: TokenPair, pair: TokenPair | undefined, handoffKey?: string): Promise<void>;
}
