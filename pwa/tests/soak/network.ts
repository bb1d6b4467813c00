import type { Backend, Endpoint } from "./endpoint";
import { type Fault, MISHAPS, type Mishap } from "./faults";
import type { Answer } from "./host";
import { type Parcel, parcelOf, Witness } from "./witness";

const MOST_LATENCY_MS = 2000;
const CROWD_MS = 1500;
const NO_ANSWER = new TypeError("Failed to fetch");
const SIGN_IN_PAGE: Answer = { status: 200, body: "<html><body>Accept the terms to use this Wi-Fi.</body></html>" };

/** `hear` is given nothing when no answer came. */
interface Arrival {
  parcel: Parcel;
  hear(answer?: Answer): void;
}

const unheard = () => {};

/** The body is read without a stream, which would cost more than the request did. */
function responseOf({ status, body }: Answer): Response {
  return Object.assign(new Response(null, { status }), { json: async () => JSON.parse(body), text: async () => body });
}

/** Carries the phones' requests to the real server, badly. */
export class Network {
  /** Multiplies the chance of every mishap. */
  roughness = 0;
  /** Requests reach the server in crowds, to share commits, and not one by one. */
  crowded = false;
  /** The server is to be killed over the next request that carries a new record. */
  ambush = false;
  private readonly arrivals = new Map<number, Arrival[]>();
  private readonly witness: Witness;

  constructor(private readonly world: Backend) {
    this.witness = new Witness(world);
  }

  /** Nothing is on its way to the server. */
  get idle(): boolean {
    return this.arrivals.size === 0;
  }

  fetch(phone: Endpoint, path: string, init: RequestInit): Promise<Response> {
    const { app, luck } = phone;
    return new Promise((resolve, reject) => {
      const fail = () => app === phone.app && reject(NO_ANSWER);
      const succeed = (answer: Answer) => app === phone.app && resolve(responseOf(answer));
      init.signal?.addEventListener("abort", fail);
      // Some failures are never heard of, and are left to the app's timeout.
      const silent = luck.happens(0.05);
      const delay = luck.between(20, MOST_LATENCY_MS);
      this.carry(parcelOf(phone, path, init, this.world.scheduler.now), (answer, then) => {
        if (!answer && silent) return;
        this.world.scheduler.after(delay, () => {
          if (answer) succeed(answer);
          else fail();
          then?.();
        });
      });
    });
  }

  private carry(parcel: Parcel, reply: (answer?: Answer, then?: () => void) => void): void {
    const { phone, path } = parcel;
    const happened = (fault: Fault) => this.world.journal.fault(fault, phone.user);
    const latency = phone.luck.between(20, MOST_LATENCY_MS);
    const send = (hear: (answer: Answer) => void) =>
      this.book(latency, { parcel, hear: (answer) => (answer ? hear(answer) : reply()) });
    const instead = (fault: Fault, answer?: Answer) => {
      happened(fault);
      reply(answer);
    };
    const mishap = phone.partitioned ? "request stopped by a partition" : this.mishapFor(parcel);
    const ways: Record<typeof mishap & string, (fault: Fault) => void> = {
      "request stopped by a partition": instead,
      "request lost": instead,
      "Wi-Fi sign-in page": (fault) => instead(fault, SIGN_IN_PAGE),
      "reply lost": (fault) =>
        send(({ status }) => instead(path === "/auth/refresh" && status === 200 ? "refresh reply lost" : fault)),
      "reply cut short": (fault) =>
        send(({ status, body }) => instead(fault, { status, body: body.slice(0, body.length >> 1) })),
      "request duplicated": (fault) => {
        send(reply);
        for (let more = phone.luck.below(3); more > 0; more--) this.book(latency, { parcel, hear: unheard });
        this.book(latency, { parcel, hear: (answer) => answer && happened(fault) });
      },
      "request held back": (fault) => {
        this.book(phone.luck.between(2000, 45_000), { parcel, hear: unheard });
        instead(fault);
      },
      "phone killed before sending": (fault) => phone.killSoon(0, fault),
      "phone killed before the receipt": (fault) => send(() => phone.killSoon(0, fault)),
      "phone killed storing the receipt": (fault) =>
        send((answer) => reply(answer, () => phone.killSoon(phone.luck.below(12), fault))),
    };
    if (mishap) ways[mishap](mishap);
    else send(reply);
  }

  /** Refreshes are few, so they are given more than their share. */
  private mishapFor({ phone, path, records }: Parcel): Mishap | undefined {
    let draw = phone.luck.fraction() / this.roughness / (path === "/auth/refresh" ? 2 : 1);
    for (const [mishap, share] of Object.entries(MISHAPS)) {
      draw -= share;
      const pointless = mishap.startsWith("phone killed") && path === "/sync" && records.length === 0;
      if (draw < 0) return pointless || path === "/auth/login" ? undefined : (mishap as Mishap);
    }
    return undefined;
  }

  private book(latency: number, arrival: Arrival): void {
    const { scheduler } = this.world;
    const at = this.crowded ? Math.ceil((scheduler.now + latency) / CROWD_MS) * CROWD_MS : scheduler.now + latency;
    const crowd = this.arrivals.get(at) ?? [];
    this.arrivals.set(at, crowd);
    if (crowd.push(arrival) > 1) return;
    scheduler.after(at - scheduler.now, () => {
      this.arrivals.delete(at);
      return this.arrive(crowd);
    });
  }

  private async arrive(crowd: Arrival[]): Promise<void> {
    const { host, journal } = this.world;
    const send = () => Promise.all(crowd.map(({ parcel }) => host.send(`/api/v1${parcel.path}`, parcel.init)));
    let answers: Answer[] = [];
    if (host.up && this.ambush && crowd.some(({ parcel }) => this.witness.isNews(parcel))) {
      this.ambush = false;
      journal.fault("server killed", "server");
      if (await host.killAtFirstWrite(send)) journal.raced("server killed inside a commit");
    } else if (host.up) answers = await send();
    // A crowd is answered in any order, so what could explain a refusal is seen before it.
    const answered = crowd.map((arrival, i) => ({ ...arrival, answer: answers[i] }));
    const turn = ({ parcel, answer }: (typeof answered)[number]) =>
      answer?.status !== 401 ? 0 : parcel.refresh_token ? 1 : 2;
    for (const { parcel, answer } of [...answered].sort((a, b) => turn(a) - turn(b))) this.witness.see(parcel, answer);
    for (const { hear, answer } of answered) hear(answer);
  }
}
