import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const pwa = fileURLToPath(new URL("../..", import.meta.url));

/** Builds today's app into a binary of its own, leaving dist alone. SURGELINE_BINARY names a ready-made one. */
export default function buildBinary(): (() => void) | undefined {
  if (process.env.SURGELINE_BINARY) return undefined;
  const folder = mkdtempSync(join(tmpdir(), "surgeline-build-"));
  const app = join(folder, "dist");
  const overlay = join(folder, "overlay.json");
  const binary = join(folder, "surgeline");
  execFileSync(process.execPath, [join(pwa, "build/build.mjs"), app], { stdio: "inherit" });
  const removed = readdirSync(join(pwa, "dist")).map((name) => [join(pwa, "dist", name), ""]);
  const built = readdirSync(app).map((name) => [join(pwa, "dist", name), join(app, name)]);
  writeFileSync(overlay, JSON.stringify({ Replace: Object.fromEntries([...removed, ...built]) }));
  const go = ["build", "-overlay", overlay, "-o", binary, "./cmd/surgeline"];
  execFileSync("go", go, { cwd: join(pwa, ".."), stdio: "inherit" });
  process.env.SURGELINE_BINARY = binary;
  return () => rmSync(folder, { recursive: true });
}
