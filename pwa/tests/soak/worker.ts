import { parentPort, workerData } from "node:worker_threads";
import { runSeed } from "./seed";

parentPort?.on("message", async (seed: number) => parentPort?.postMessage(await runSeed(seed, workerData)));
