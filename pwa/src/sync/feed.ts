import type { Frame } from "../wire/state";
import { backoff, type DeviceClock } from "./clock";

/** Heartbeats come every 15 s, so this much silence means that two were lost. */
export const SILENCE_MS = 35_000;
const TOKEN_REJECTED = 4401;

export interface FeedParts {
  open(): WebSocket;
  token(rejected?: string): Promise<string>;
  clock: DeviceClock;
  random(): number;
  frame(frame: Frame): void;
  lost(): void;
}

/** Keeps one socket to the server open, and replaces it when it closes or goes silent. */
export class Feed {
  private socket?: WebSocket;
  private sentToken?: string;
  private rejected?: string;
  private heardAt = 0;
  private failures = 0;
  private cancelTimer = () => {};

  constructor(private readonly parts: FeedParts) {}

  /** Connects now, unless a socket is open and was heard from lately. Timers stop in sleep, so call it on waking. */
  wake(): void {
    if (this.socket && Math.abs(this.parts.clock.wall() - this.heardAt) < SILENCE_MS) return;
    this.drop();
    const socket = this.parts.open();
    this.socket = socket;
    this.sentToken = undefined;
    socket.onopen = () => this.sendHello(socket).catch(() => socket === this.socket && this.retry());
    socket.onmessage = (event) => this.receive(socket, event.data);
    socket.onclose = (event) => {
      if (event.code === TOKEN_REJECTED) this.rejected = this.sentToken;
      this.retry();
    };
    this.expectFrame();
  }

  /** Gives the socket up without waiting for its silence, and tries again soon. */
  retry(): void {
    this.drop();
    this.cancelTimer = this.parts.clock.after(backoff(this.failures++, this.parts.random), () => this.wake());
  }

  private drop(): void {
    this.cancelTimer();
    if (!this.socket) return;
    this.socket.onopen = null;
    this.socket.onmessage = null;
    this.socket.onclose = null;
    this.socket.close();
    this.socket = undefined;
    this.parts.lost();
  }

  private async sendHello(socket: WebSocket): Promise<void> {
    const token = await this.parts.token(this.rejected);
    if (socket !== this.socket || token === this.sentToken) return;
    this.sentToken = token;
    socket.send(JSON.stringify({ type: "hello", token }));
  }

  private receive(socket: WebSocket, text: string): void {
    try {
      this.parts.frame(JSON.parse(text));
    } catch {
      // The state has missed a change, and only a new snapshot mends that.
      this.retry();
      return;
    }
    this.failures = 0;
    this.expectFrame();
    // A renewed token is offered before the old one expires. If that fails, the server closes the socket in time.
    this.sendHello(socket).catch(() => {});
  }

  private expectFrame(): void {
    this.cancelTimer();
    this.heardAt = this.parts.clock.wall();
    this.cancelTimer = this.parts.clock.after(SILENCE_MS, () => this.retry());
  }
}
