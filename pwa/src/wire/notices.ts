import type { Instant } from "./terms";

export type Channel = "mail" | "text" | "webhook" | "push";

/** Never given back. Left empty in a change, it is kept so long as it would go to the same place. */
export interface Secret {
  secret?: string;
  has_secret?: boolean;
}

export interface MailSettings extends Secret {
  /** Empty while mail is off. */
  host: string;
  port: number;
  security: "starttls" | "tls" | "none";
  user: string;
  from: string;
  /** A PEM certificate to trust in place of the public ones. */
  authority: string;
}

export interface GatewaySettings extends Secret {
  /** Empty while the gateway is off. */
  url: string;
  user: string;
  from: string;
}

export interface Webhook extends Secret {
  url: string;
}

export interface PushSettings {
  /** Empty while push is off. */
  subject: string;
  hosts: string[];
}

/** A change gives only the sections that it replaces. */
export interface NoticeSettings {
  mail: MailSettings;
  gateway: GatewaySettings;
  webhooks: Webhook[];
  push: PushSettings;
}

export interface Recipient {
  /** Absent for a new one. */
  id?: number;
  list: string;
  name: string;
  address: string;
  by: "mail" | "text";
}

export interface DistributionList {
  name: string;
  in_plan: boolean;
  members: Recipient[];
  /** The channels that some member needs and that are not set up. */
  missing: Recipient["by"][];
}

export interface Delivery {
  id: number;
  channel: Channel;
  to: string;
  subject: string;
  /** One that is dropped was no longer wanted. */
  state: "waiting" | "sent" | "failed" | "dropped";
  attempts: number;
  cause?: string;
  created: Instant;
  next_try?: Instant;
  can_retry: boolean;
}

export interface Deliveries {
  /** Counts every failure, and those being retried; the lists hold only the newest. */
  failing: number;
  failures: Delivery[];
  recent: Delivery[];
}

/** `GET /push`. The key is empty while push is off. */
export interface PushKey {
  key: string;
}

/** What a push holds, once the browser has decrypted it. */
export interface Banner {
  title: string;
  body: string;
  /** A later banner replaces an earlier one with the same tag. */
  tag: string;
  at: Instant;
}
