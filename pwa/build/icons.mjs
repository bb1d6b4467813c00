import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";

/** The words between the braces of a file's imports from the icon library. */
function iconsNamedIn(file) {
  const imports = readFileSync(file, "utf8").match(/\{[^{}]*\}(?= from "lucide-preact")/g) ?? [];
  return imports.join().match(/\w+/g) ?? [];
}

/**
 * esbuild puts whatever is imported through one index into one chunk, so a crew would load the boards' icons too. This
 * leaves the library's index to the boards, and gives the rest of the app one with only the icons that it names.
 */
export function crewIcons(root) {
  const src = join(root, "src");
  const index = join(root, "node_modules/lucide-preact/dist/esm/lucide-preact.mjs");
  const ofBoards = (file) => file.startsWith(join(src, "boards") + sep);
  const sources = readdirSync(src, { recursive: true }).map((name) => join(src, name));
  const named = new Set(sources.filter((file) => /\.tsx?$/.test(file) && !ofBoards(file)).flatMap(iconsNamedIn));
  const wanted = (line) => line.match(/(?<=default as )\w+/g)?.some((name) => named.has(name));
  const contents = readFileSync(index, "utf8").split("\n").filter(wanted).join("\n");
  return {
    name: "crew-icons",
    setup(build) {
      build.onResolve({ filter: /^lucide-preact$/ }, ({ importer }) =>
        ofBoards(importer) ? undefined : { namespace: "icons", path: "crew", sideEffects: false },
      );
      build.onLoad({ filter: /./, namespace: "icons" }, () => ({ contents, resolveDir: dirname(index) }));
    },
  };
}
