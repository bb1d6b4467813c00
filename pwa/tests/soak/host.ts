import { execFileSync } from "node:child_process";
import { cpSync, statSync, watch } from "node:fs";
import { Agent, request } from "node:http";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { Server, surgeline } from "../harness/process";
import type { Agency } from "./agency";
import type { Journal } from "./journal";
import type { Scheduler } from "./scheduler";

export interface Answer {
  status: number;
  body: string;
}

/** Times are virtual. */
export interface Backup {
  file: string;
  takenAt: number;
}

/** The real server on its own copy of the data folder, and what can happen to the machine under it. */
export class Host {
  readonly data: string;
  readonly backups: Backup[];
  readonly restores: (Backup & { restoredAt: number })[] = [];
  /** "filling" has room for a little more, so that a write is cut off part of the way. */
  disk: "free" | "filling" | "full" = "free";
  url = "";
  checkpointEvery = 10_000;
  private server?: Server;
  private agent = new Agent();

  constructor(
    agency: Agency,
    private readonly folder: string,
    private readonly scheduler: Scheduler,
    private readonly journal: Journal,
  ) {
    this.data = join(folder, "data");
    this.backups = [{ file: agency.backup, takenAt: 0 }];
    cpSync(agency.data, this.data, { recursive: true });
  }

  get up(): boolean {
    return this.server !== undefined;
  }

  async start(): Promise<void> {
    if (this.server) return;
    this.server = await Server.start(["serve", "--data", this.data, "--checkpoint-every", `${this.checkpointEvery}`]);
    this.url = this.server.url;
    this.disk = "free";
    this.agent = new Agent({ keepAlive: true });
    this.journal.note("server: started");
  }

  async stop(signal: NodeJS.Signals = "SIGKILL"): Promise<void> {
    const server = this.server;
    this.server = undefined;
    if (signal !== "SIGKILL") this.agent.destroy();
    await server?.stop(signal);
  }

  /** Kills the server as soon as it writes to its WAL. Resolves to whether that was before it could answer. */
  async killAtFirstWrite(send: () => Promise<unknown>): Promise<boolean> {
    let killing: Promise<void> | undefined;
    const watcher = watch(this.wal, () => {
      killing ??= this.stop();
    });
    const unanswered = await send().then(
      () => false,
      () => true,
    );
    watcher.close();
    await (killing ?? this.stop());
    return unanswered && killing !== undefined;
  }

  async backUp(): Promise<void> {
    const file = join(this.folder, `backup-${this.backups.length}.db`);
    await surgeline("backup", "--data", this.data, file);
    this.backups.push({ file, takenAt: this.scheduler.now });
    this.journal.note("server: backed up");
  }

  async restore(backup: Backup): Promise<void> {
    await this.stop();
    await surgeline("restore", "--data", this.data, backup.file);
    this.restores.push({ ...backup, restoredAt: this.scheduler.now });
    this.journal.fault("restore", "server");
  }

  /** A limit on the size of the server's files stands in for the disk. With no `room` it is lifted. */
  leaveRoom(room?: number): void {
    if (!this.server) return;
    const limit = room === undefined ? "unlimited" : room && statSync(this.wal).size + room;
    execFileSync("prlimit", ["--pid", String(this.server.pid), `--fsize=${limit}:`]);
    this.disk = room === undefined ? "free" : room ? "filling" : "full";
    this.journal.note(`server: disk ${this.disk}`);
  }

  send(path: string, { method, headers, body }: RequestInit): Promise<Answer> {
    return new Promise((resolve, reject) => {
      const options = { method, headers: headers as Record<string, string>, agent: this.agent };
      request(this.url + path, options, (reply) => {
        text(reply).then((whole) => resolve({ status: reply.statusCode ?? 0, body: whole }), reject);
      })
        .on("error", reject)
        .end(body);
    });
  }

  private get wal(): string {
    return join(this.data, "surgeline.db-wal");
  }
}
