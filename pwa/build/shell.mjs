import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

/** The modules that some source file loads on demand, as paths with no "/index" or extension. */
function onDemand(src) {
  const names = readdirSync(src, { recursive: true }).filter((name) => /\.tsx?$/.test(name));
  const importsOf = (file) =>
    [...readFileSync(file, "utf8").matchAll(/\bimport\("(\..*?)"\)/g)].map(([, path]) => join(dirname(file), path));
  return new Set(names.flatMap((name) => importsOf(join(src, name))));
}

/**
 * Keeps the crew's shell in one chunk. esbuild cuts it wherever two on-demand modules use different parts of it, and
 * small chunks compress badly. This has each of them import the whole shell, which has always loaded before them.
 */
export function wholeShell(root) {
  const modules = onDemand(join(root, "src"));
  const importShell = `import ${JSON.stringify(join(root, "src/main.tsx"))};`;
  return {
    name: "whole-shell",
    setup(build) {
      build.onLoad({ filter: /\.tsx$/ }, ({ path }) => {
        if (!modules.has(path.replace(/([\\/]index)?\.tsx$/, ""))) return undefined;
        return { contents: `${importShell}\n${readFileSync(path, "utf8")}`, loader: "tsx" };
      });
    },
  };
}
