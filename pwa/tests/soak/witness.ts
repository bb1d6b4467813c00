import type { Receipt, SyncReply, WireRecord } from "../../src/wire/records";
import type { SignIn } from "../../src/wire/replies";
import type { Backend, Endpoint } from "./endpoint";
import type { Answer } from "./host";

/** A request on its way, with its body read. */
export interface Parcel {
  phone: Endpoint;
  path: string;
  init: RequestInit;
  sentAt: number;
  records: WireRecord[];
  cursor?: string;
  refresh_token?: string;
}

export function parcelOf(phone: Endpoint, url: string, init: RequestInit, sentAt: number): Parcel {
  return {
    records: [],
    ...JSON.parse(String(init.body ?? "{}")),
    phone,
    path: url.replace("/api/v1", ""),
    init,
    sentAt,
  };
}

/** What the server has seen of one phone. */
interface Dealings {
  latestSentAt: number;
  /** Its refresh tokens, oldest first. */
  issued: { token: string; at: number }[];
  /** A held-back copy of an old refresh token has arrived, which rightly ends a sign-in. */
  replayed: boolean;
}

/** Holds every answer to the server's promises, including the answers that no phone gets to hear. */
export class Witness {
  /** Each has the number of restores that there had been when it was last given. */
  private readonly cursors = new Map<string, number>();
  private readonly receipts = new Map<string, Receipt & { restores: number }>();
  private readonly dealings = new Map<Endpoint, Dealings>();

  constructor(private readonly world: Backend) {}

  isNews({ records }: Parcel): boolean {
    return records.some((record) => !this.receipts.has(record.id));
  }

  see(parcel: Parcel, answer?: Answer): void {
    const { journal, host } = this.world;
    const { phone, path, records, sentAt } = parcel;
    journal.note(`${phone.user}: ${path} with ${records.length} records: ${answer?.status ?? "no answer"}`);
    if (!answer) return;
    journal.outcome.requests++;
    const dealings = this.dealingsOf(phone);
    if (sentAt < dealings.latestSentAt) journal.fault("request overtaken by a later one", phone.user);
    dealings.latestSentAt = Math.max(sentAt, dealings.latestSentAt);
    if (answer.status === 503 && host.disk !== "free") journal.fault("full disk answered 503", phone.user);
    else if (answer.status === 401) this.seeRefusal(parcel, dealings);
    else if (path.startsWith("/sync/review") && answer.body.includes('"sign_in_again"')) return;
    else if (answer.status !== 200) journal.problem("answer", `${path} answered ${answer.status}: ${answer.body}`);
    else if (path.startsWith("/sync")) this.seeSync(parcel, JSON.parse(answer.body));
    else if (path.startsWith("/auth/")) this.seeSignIn(parcel, dealings, JSON.parse(answer.body));
  }

  private dealingsOf(phone: Endpoint): Dealings {
    const issued = [{ token: phone.credentials.signIn.refresh_token, at: 0 }];
    const dealings = this.dealings.get(phone) ?? { latestSentAt: 0, issued, replayed: false };
    this.dealings.set(phone, dealings);
    return dealings;
  }

  private seeRefusal({ phone, path, init, refresh_token }: Parcel, dealings: Dealings): void {
    const { journal } = this.world;
    if (dealings.issued.slice(0, -2).some(({ token }) => token === refresh_token)) {
      dealings.replayed = true;
      journal.fault("old refresh token refused", phone.user);
    } else if (new Headers(init.headers).get("Authorization") === `Bearer ${phone.credentials.expired}`) {
      journal.fault("expired token refused", phone.user);
    } else if (!dealings.replayed) journal.problem("answer", `${path} refused ${phone.user}, whose sign-in was good`);
  }

  private seeSignIn({ phone, refresh_token }: Parcel, { issued }: Dealings, reply: SignIn): void {
    const { journal, host, scheduler } = this.world;
    const spent = issued.find(({ token }) => token === refresh_token);
    const restore = host.restores.at(-1);
    if (spent && restore && restore.takenAt < spent.at && spent.at < restore.restoredAt) {
      journal.fault("refresh token newer than the backup", phone.user);
    }
    if (issued.some(({ token }) => token === reply.refresh_token)) return;
    issued.push({ token: reply.refresh_token, at: scheduler.now });
  }

  private seeSync({ phone, records, cursor }: Parcel, reply: SyncReply): void {
    const { journal, host } = this.world;
    if (reply.resend) journal.fault("resend asked for", phone.user);
    // The resend would mend a receipt that was given before its commit, and so hide it from the last checks.
    if (reply.resend && this.cursors.get(cursor ?? "") === host.restores.length) {
      journal.problem("receipt", `the server forgot its cursor ${cursor}, with no restore since`);
    }
    this.cursors.set(reply.cursor, host.restores.length);
    const answered = reply.receipts.length === records.length || (reply.resend && reply.receipts.length === 0);
    if (!answered) journal.problem("receipt", `${records.length} records got ${reply.receipts.length} receipts`);
    for (const [i, receipt] of reply.receipts.entries()) this.seeReceipt(receipt, records[i]);
  }

  private seeReceipt(receipt: Receipt, record?: WireRecord): void {
    const { journal, host } = this.world;
    const wrong = (how: string) => journal.problem("receipt", `${record?.kind} ${record?.id} ${how}`);
    const earlier = this.receipts.get(receipt.id);
    const restores = host.restores.length;
    this.receipts.set(receipt.id, { ...receipt, restores });
    if (receipt.id !== record?.id) wrong("got another record's receipt");
    if (host.disk === "full" && !receipt.repeat) wrong("got a receipt from a full disk");
    if (earlier?.restores === restores && (earlier.seq !== receipt.seq || earlier.result !== receipt.result)) {
      wrong(`was ${earlier.result} at ${earlier.seq}, and then ${receipt.result} at ${receipt.seq}`);
    }
    if (record?.receipt && !receipt.repeat && record.receipt.result !== receipt.result) {
      wrong(`was ${record.receipt.result}, and ${receipt.result} when resent`);
    }
  }
}
