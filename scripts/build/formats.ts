import { rollup, type Plugin } from "rollup";
import { writeTypes } from "./declarations.ts";
import { compiled, dist } from "./folders.ts";
import { failOnWarning } from "./warnings.ts";

const entries = ["index", "auto", "shim", "polyfill", "implementation"];

const isEsAbstract = (id: string): boolean => id === compiled("src/node/operations.js");

/** Takes `#operations` and `#shortcuts` from the build's folder in src/. */
const linker = (build: string): Plugin => ({
  name: "link",
  resolveId: (id) => (id.startsWith("#") ? compiled("src", build, `${id.slice(1)}.js`) : null),
  // An editor takes the JSDoc from the types, so no bundle need carry it.
  transform: (code) => code.replace(/^\/\*\*[^]*?\*\/\n/gm, ""),
});

/** Writes one build as ES modules and as CommonJS. The entries of each share one copy of the code. */
export const writeModules = async (name: "portable" | "node"): Promise<void> => {
  const modules = await rollup({
    input: entries.map((entry) => compiled("polyfill", `${entry}.js`)),
    plugins: [linker(name)],
    onwarn: failOnWarning,
  });
  for (const [format, extension] of [
    ["es", "js"],
    ["cjs", "cjs"],
  ] as const) {
    await modules.write({
      dir: dist(name),
      format,
      entryFileNames: `[name].${extension}`,
      chunkFileNames: `shared-[name].${extension}`,
      // Other people's code gets a file of its own.
      manualChunks: (id) => (isEsAbstract(id) ? "es-abstract" : undefined),
      generatedCode: { constBindings: true },
      hoistTransitiveImports: false,
      minifyInternalExports: false,
    });
  }
  for (const entry of entries) writeTypes(`polyfill/${entry}`, `${name}/${entry}`);
};
