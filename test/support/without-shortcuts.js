import { build } from "esbuild";
import { inProject } from "../../scripts/lib/project.ts";

const noShortcuts = `export const hasKeyPerIndex = () => false, hasKnownKey = () => false;
  export const rememberKey = () => {};`;

const replaceShortcuts = {
  name: "no-shortcuts",
  setup(plugin) {
    plugin.onResolve({ filter: /^#shortcuts$/ }, ({ path }) => ({ path, namespace: "none" }));
    plugin.onLoad({ filter: /./, namespace: "none" }, () => ({ contents: noShortcuts }));
  },
};

const bareAlgorithms = async (binding) => {
  const { outputFiles } = await build({
    entryPoints: [inProject("polyfill/auto.ts")],
    tsconfigRaw: {},
    bundle: true,
    format: "iife",
    alias: { "#operations": inProject("src/operations", `${binding}.ts`) },
    plugins: [replaceShortcuts],
    write: false,
  });
  return outputFiles[0].text;
};

/** For each binding, a script that installs the algorithms alone. */
export const withoutShortcuts = {
  "es-abstract": await bareAlgorithms("es-abstract"),
  intrinsics: await bareAlgorithms("intrinsics"),
};
