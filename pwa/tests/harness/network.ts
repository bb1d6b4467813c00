import { once } from "node:events";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";

const PORTAL_PAGE = "<!doctype html><title>Guest Wi-Fi</title><h1>Accept the terms to continue</h1>";
const PORTAL = `HTTP/1.1 200 OK\r\nContent-Type: text/html\r\nContent-Length: ${PORTAL_PAGE.length}\r\nConnection: close\r\n\r\n${PORTAL_PAGE}`;

type Condition = "up" | "down" | "portal";

/** A proxy between one phone and the server. It carries the service worker and sockets too, and fires no `online`. */
export class Network {
  private condition: Condition = "up";
  private readonly sockets = new Set<Socket>();
  private readonly proxy = createServer((socket) => this.accept(socket));
  url = "";

  constructor(private readonly serverUrl: string) {}

  async open(): Promise<this> {
    await once(this.proxy.listen(0, "127.0.0.1"), "listening");
    this.url = `http://127.0.0.1:${(this.proxy.address() as AddressInfo).port}`;
    return this;
  }

  cut(): void {
    this.become("down");
  }

  restore(): void {
    this.become("up");
  }

  /** Answers everything with 200 and a Wi-Fi sign-in page. */
  portal(): void {
    this.become("portal");
  }

  close(): void {
    this.cut();
    this.proxy.close();
  }

  private become(condition: Condition): void {
    this.condition = condition;
    for (const socket of this.sockets) socket.destroy();
  }

  private track(socket: Socket): Socket {
    this.sockets.add(socket);
    return socket.on("error", () => socket.destroy()).on("close", () => this.sockets.delete(socket));
  }

  private accept(phone: Socket): void {
    this.track(phone);
    if (this.condition === "down") phone.destroy();
    else if (this.condition === "portal") phone.once("data", () => phone.end(PORTAL));
    else {
      const server = this.track(connect(Number(new URL(this.serverUrl).port), "127.0.0.1"));
      phone.pipe(server).pipe(phone);
      server.on("error", () => phone.destroy());
      phone.on("close", () => server.destroy());
    }
  }
}
