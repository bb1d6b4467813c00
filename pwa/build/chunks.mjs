import { basename } from "node:path";

/** The outputs that load with `path`, itself included, leaving out what loads on demand. */
export function reachedFrom(metafile, path, reached = new Set()) {
  reached.add(path);
  for (const next of metafile.outputs[path].imports) {
    if (next.kind === "import-statement" && !reached.has(next.path)) reachedFrom(metafile, next.path, reached);
  }
  return reached;
}

function moduleName(source) {
  if (source === "src/main.tsx") return "app";
  return source
    .replace(/^(src|node_modules)\/|(\/index)?\.\w+$/g, "")
    .replace("/dist/esm", "")
    .replace(/\W+/g, "-")
    .toLowerCase();
}

/** A module is in one chunk only, so a shared chunk can take the name of its first, ours before a library's. */
function chunkName({ entryPoint, inputs }) {
  if (entryPoint) return moduleName(entryPoint);
  if ("src/main.tsx" in inputs) return "shell";
  const modules = Object.keys(inputs).sort();
  return `shared-${moduleName(modules.find((path) => path.startsWith("src/")) ?? modules[0] ?? "runtime")}`;
}

/**
 * Maps esbuild's hashed names to names that survive an edit. app.css already holds every style, so the other style
 * sheets get no name.
 */
export function stableNames(metafile) {
  const names = new Map([["app.css", "app.css"]]);
  for (const [path, output] of Object.entries(metafile.outputs).filter(([path]) => path.endsWith(".js"))) {
    let name = chunkName(output);
    while ([...names.values()].includes(`${name}.js`)) name += "_";
    names.set(basename(path), `${name}.js`);
  }
  return names;
}
