import { type ChildProcess, execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { promisify } from "node:util";

const binary = () => process.env.SURGELINE_BINARY ?? "surgeline";

/** Runs a command to its end, and gives its standard output. */
export async function surgeline(...args: string[]): Promise<string> {
  return (await promisify(execFile)(binary(), args)).stdout.trim();
}

export class Server {
  private constructor(
    private readonly child: ChildProcess,
    readonly url: string,
  ) {}

  static start(args: string[], addr = "127.0.0.1:0"): Promise<Server> {
    const child = spawn(binary(), [...args, "--addr", addr]);
    let output = "";
    return new Promise((resolve, reject) => {
      const read = (chunk: Buffer) => {
        output += chunk;
        const url = /Listening on (http:\S+)\s/.exec(output)?.[1];
        if (url) resolve(new Server(child, url));
      };
      child.stdout.on("data", read);
      child.stderr.on("data", read);
      child.on("error", reject);
      child.on("exit", () => reject(new Error(`The server stopped: ${output}`)));
    });
  }

  get pid(): number | undefined {
    return this.child.pid;
  }

  async stop(signal: NodeJS.Signals = "SIGKILL"): Promise<void> {
    if (this.child.kill(signal)) await once(this.child, "exit");
  }
}
