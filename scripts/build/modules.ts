import fs from "node:fs";
import path from "node:path";
import { rollup, type Plugin } from "rollup";
import { commonJsTypes, typesOf } from "./declarations.ts";
import { compiled, dist } from "./folders.ts";

/** What `#operations` and `#shortcuts` stand for in each build. */
export const builds: Record<string, Record<string, string>> = {
  portable: {
    "#operations": "src/operations/intrinsics.js",
    "#shortcuts": "src/shortcuts/portable.js",
  },
  node: {
    "#operations": "src/operations/es-abstract.js",
    "#shortcuts": "src/shortcuts/node.js",
  },
};

const entries = ["index", "auto", "shim", "polyfill", "implementation"];

/** The files that the entries share, each by one of its modules. Their paths are public. */
const chunkNames = {
  "es-abstract.js": "es-abstract",
  "size.js": "algorithms",
  "conforms.js": "trial",
};

const chunkName = (modules: string[]): string =>
  Object.entries(chunkNames).find(([file]) => modules.some((id) => path.basename(id) === file))![1];

const linker = (links: Record<string, string>): Plugin => ({
  name: "link",
  resolveId: (id) => links[id] && compiled(links[id]),
  // An editor takes the JSDoc from the types, so no bundle need carry it.
  transform: (code) => code.replace(/^\/\*\*[^]*?\*\/\n/gm, ""),
});

/** Writes one build as ES modules and as CommonJS. The entries of each share one copy of the code. */
export const writeModules = async (name: string): Promise<void> => {
  const modules = await rollup({
    input: entries.map((entry) => compiled("polyfill", `${entry}.js`)),
    plugins: [linker(builds[name]!)],
  });
  for (const [format, extension] of [
    ["es", "js"],
    ["cjs", "cjs"],
  ] as const) {
    await modules.write({
      dir: dist(name),
      format,
      entryFileNames: `[name].${extension}`,
      chunkFileNames: ({ moduleIds }) => `${chunkName(moduleIds)}.${extension}`,
      // Other people's code gets a file of its own.
      manualChunks: (id) => (path.basename(id) === "es-abstract.js" ? "es-abstract" : undefined),
      generatedCode: { constBindings: true },
      hoistTransitiveImports: false,
      minifyInternalExports: false,
    });
  }
  for (const entry of entries) {
    fs.writeFileSync(dist(name, `${entry}.d.ts`), typesOf(entry));
    fs.writeFileSync(dist(name, `${entry}.d.cts`), commonJsTypes(typesOf(entry)));
  }
};
