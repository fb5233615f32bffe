import { build } from "esbuild";
import { inProject } from "../../scripts/lib/project.ts";

const noShortcuts = `export const hasKeyPerIndex = () => false, lookForKey = () => "unknown";
  export const rememberKey = () => {};`;

const replaceShortcuts = {
  name: "no-shortcuts",
  setup(plugin) {
    plugin.onResolve({ filter: /^#shortcuts$/ }, ({ path }) => ({ path, namespace: "none" }));
    plugin.onLoad({ filter: /./, namespace: "none" }, () => ({ contents: noShortcuts }));
  },
};

const bareAlgorithms = async (name) => {
  const { outputFiles } = await build({
    entryPoints: [inProject("polyfill/auto.ts")],
    tsconfigRaw: {},
    bundle: true,
    format: "iife",
    alias: { "#operations": inProject("src", name, "operations.ts") },
    plugins: [replaceShortcuts],
    write: false,
  });
  return outputFiles[0].text;
};

/** For each build, a script that installs the algorithms alone. */
export const withoutShortcuts = {
  node: await bareAlgorithms("node"),
  portable: await bareAlgorithms("portable"),
};
