import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { build, type Plugin } from "esbuild";
import type { Mutant } from "./breaks";

/** SURGELINE_BINARY names a ready-made server, which serves unless the server is the thing to break. */
export function buildServer(folder: string, mutant?: Mutant): string {
  const broken = mutant?.path.endsWith(".go") ? mutant : undefined;
  if (process.env.SURGELINE_BINARY && !broken) return process.env.SURGELINE_BINARY;
  const source = join(folder, "broken.go");
  const overlay = join(folder, "overlay.json");
  const binary = join(folder, "surgeline");
  if (broken) writeFileSync(source, broken.contents);
  writeFileSync(overlay, JSON.stringify({ Replace: broken ? { [broken.path]: source } : {} }));
  execFileSync("go", ["build", "-overlay", overlay, "-o", binary, "./cmd/surgeline"], { cwd: "..", stdio: "inherit" });
  return binary;
}

/** The body of a function that runs the app afresh and returns what app.ts exports. */
export async function buildApp(mutant?: Mutant): Promise<string> {
  const breaker: Plugin = {
    name: "break",
    setup: (bundle) =>
      bundle.onLoad({ filter: /\.ts$/ }, ({ path }) =>
        path === mutant?.path ? { contents: mutant.contents, loader: "ts" } : undefined,
      ),
  };
  const { outputFiles } = await build({
    entryPoints: ["tests/soak/app.ts"],
    bundle: true,
    write: false,
    format: "iife",
    globalName: "app",
    footer: { js: "return app;" },
    loader: { ".css": "empty" },
    plugins: [breaker],
  });
  return outputFiles.map((file) => file.text).join("");
}
