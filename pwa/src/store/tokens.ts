export interface TokenPair {
  access: string;
  refresh: string;
  /** On the device's clock. A wrong clock costs one 401 or one early refresh. */
  renew_at: number;
  /**
   * Set once the sign-in has ended, when `refresh` is good only for sending records to an officer's review. It is when
   * to stop waiting for the person to sign in again, on the device's clock.
   */
  review_at?: number;
}

export interface TokenStore {
  /** Nothing once not even a review is open to this device. */
  read(): Promise<TokenPair | undefined>;
  /**
   * Has no effect unless `old` is still the stored pair, so that a newer sign-in is never overwritten. A crew's renewal
   * brings `handoffKey`, which changes when the server's old keys are retired.
   */
  replace(old: TokenPair, pair: TokenPair | undefined, handoffKey?: string): Promise<void>;
}
