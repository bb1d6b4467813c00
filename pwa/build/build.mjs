// Builds the app into dist, or into the folder given as the only argument. The same source gives the same bytes.
import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { reachedFrom, stableNames } from "./chunks.mjs";
import { crewIcons } from "./icons.mjs";
import { notices } from "./notices.mjs";
import { wholeShell } from "./shell.mjs";

const SHELL_LIMIT = 100_000;
/** What a browser fetches for the first page, besides its scripts. */
const PAGE = ["index.html", "app.css", "manifest.webmanifest", "icon.svg", "icon-192.png"];
const root = fileURLToPath(new URL("..", import.meta.url));
const out = resolve(process.argv[2] ?? join(root, "dist"));
const options = {
  absWorkingDir: root,
  bundle: true,
  minify: true,
  write: false,
  outdir: "dist",
  legalComments: "none",
  target: ["es2022", "chrome111", "safari16.4", "firefox115"],
};

const app = await build({
  ...options,
  entryPoints: { app: "src/main.tsx" },
  format: "esm",
  splitting: true,
  metafile: true,
  chunkNames: "chunk-[hash]",
  plugins: [crewIcons(root), wholeShell(root)],
});
const names = stableNames(app.metafile);
const files = new Map(
  readdirSync(join(root, "public")).map((name) => [name, readFileSync(join(root, "public", name))]),
);
for (const file of app.outputFiles) {
  const name = names.get(basename(file.path));
  const text = file.text.replace(/chunk-[A-Z0-9]{8}\.js/g, (hashed) => names.get(hashed));
  if (name) files.set(name, text);
}
files.set("NOTICES.txt", notices(root, app.metafile));

const sha256 = (content) => createHash("sha256").update(content).digest("hex");
const hashes = Object.fromEntries(
  [...files.keys()].sort().map((name) => [name === "index.html" ? "/" : `/${name}`, sha256(files.get(name))]),
);
const define = { FILES: JSON.stringify(hashes), VERSION: JSON.stringify(sha256(JSON.stringify(hashes)).slice(0, 16)) };
const worker = await build({ ...options, entryPoints: ["src/worker/sw.ts"], define });
files.set("sw.js", worker.outputFiles[0].text);

const scripts = [...reachedFrom(app.metafile, "dist/app.js")].map((path) => names.get(basename(path)));
const shell = [...PAGE, ...scripts].reduce((sum, name) => sum + gzipSync(files.get(name)).length, 0);
if (shell > SHELL_LIMIT) throw new Error(`The crew's shell is ${shell} bytes gzipped; the limit is ${SHELL_LIMIT}.`);

if (!process.argv[2]) rmSync(out, { recursive: true, force: true });
mkdirSync(out, { recursive: true });
for (const [name, content] of files) writeFileSync(join(out, name), content);
console.log(`Built ${files.size} files. The crew's shell is ${shell} bytes gzipped.`);
