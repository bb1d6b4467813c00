import { basename } from "node:path";

/** The outputs that load with `path`, itself included, leaving out what loads on demand. */
export function reachedFrom(metafile, path, reached = new Set()) {
  reached.add(path);
  for (const next of metafile.outputs[path].imports) {
    if (next.kind === "import-statement" && !reached.has(next.path)) reachedFrom(metafile, next.path, reached);
  }
  return reached;
}

function entryName(source) {
  if (source === "src/main.tsx") return "app";
  return source
    .replace(/^(src|node_modules)\/|(\/index)?\.\w+$/g, "")
    .replace(/\W+/g, "-")
    .toLowerCase();
}

/**
 * Maps esbuild's hashed names to names that survive an edit: an entry is named for its source, and a shared chunk for
 * the entries that share it. app.css already holds every style, so the other style sheets get no name.
 */
export function stableNames(metafile) {
  const scripts = Object.keys(metafile.outputs).filter((path) => path.endsWith(".js"));
  const entries = scripts
    .filter((path) => metafile.outputs[path].entryPoint)
    .map((path) => ({ path, name: entryName(metafile.outputs[path].entryPoint), loads: reachedFrom(metafile, path) }));
  const names = new Map([["app.css", "app.css"]]);
  for (const path of scripts) {
    const users = entries.filter((entry) => entry.loads.has(path)).map((entry) => entry.name);
    let name = entries.find((entry) => entry.path === path)?.name ?? `shared.${users.sort().join(".")}`;
    while ([...names.values()].includes(`${name}.js`)) name += "_";
    names.set(basename(path), `${name}.js`);
  }
  return names;
}
