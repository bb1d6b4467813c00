import { WebSocket } from "ws";
import type { Backend, Endpoint } from "./endpoint";

const HEARTBEAT_MS = 15_000;
const LATENCY_MS = 200;
const ABNORMAL = 1006;

/**
 * The app's WebSocket, over a real one. Frames are held until the next virtual heartbeat, so that how fast they came
 * changes nothing. The server's own heartbeats keep real time, and so are replaced by these.
 */
export class Socket {
  onopen?: (() => void) | null;
  onmessage?: ((event: { data: string }) => void) | null;
  onclose?: ((event: { code: number }) => void) | null;
  private real?: WebSocket;
  private held: string[] = [];
  private closeCode?: number;
  silenced = false;
  private cancel: () => void;

  constructor(
    private readonly world: Backend,
    private readonly phone: Endpoint,
  ) {
    this.cancel = world.scheduler.after(LATENCY_MS, () => void (this.reachable ? this.onopen?.() : this.end(ABNORMAL)));
  }

  send(frame: string): void {
    if (!this.real) this.cancel = this.world.scheduler.after(LATENCY_MS, () => this.greet(frame));
    else if (!this.silenced) this.real.send(frame);
  }

  close(): void {
    this.cancel();
    this.silenced = true;
    this.real?.terminate();
  }

  deliver(): void {
    if (this.silenced) return;
    for (const data of this.held.splice(0)) this.onmessage?.({ data });
    if (this.closeCode) this.end(this.closeCode);
  }

  private get reachable(): boolean {
    return this.world.host.up && !this.phone.partitioned && !this.phone.socketsBlocked;
  }

  private async greet(hello: string): Promise<void> {
    if (this.real) return;
    if (!this.reachable) return this.end(ABNORMAL);
    const real = new WebSocket(`${this.world.host.url.replace("http", "ws")}/api/v1/ws`);
    this.real = real;
    await new Promise<void>((answered) => {
      real.on("open", () => real.send(hello));
      real.on("error", () => {}); // A close follows.
      real.on("message", (bytes) => {
        const frame = bytes.toString();
        if (frame.length > 200 || JSON.parse(frame).type !== "heartbeat") this.held.push(frame);
        answered();
      });
      real.on("close", (code) => {
        this.closeCode = code;
        answered();
      });
    });
    this.beat(this.world.host.url);
  }

  private beat(url: string): void {
    const { host, scheduler, journal } = this.world;
    if (this.phone.partitioned) {
      this.silenced = true;
      journal.fault("socket silenced by a partition", this.phone.user);
      return;
    }
    if (!host.up || host.url !== url) this.closeCode ??= ABNORMAL;
    if (!this.closeCode) this.held.push(JSON.stringify({ type: "heartbeat", seq: 0, server_time: new Date() }));
    this.cancel = scheduler.after(HEARTBEAT_MS, () => this.beat(url));
    this.deliver();
  }

  private end(code: number): void {
    this.close();
    this.onclose?.({ code });
  }
}
