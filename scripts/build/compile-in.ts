import fs from "node:fs";
import path from "node:path";
import { build, type Plugin } from "esbuild";
import { licenceOf } from "../lib/licences.ts";
import { inProject } from "../lib/project.ts";
import { failOnWarning } from "./warnings.ts";

// es-abstract binds one method through call-bound, whose get-intrinsic throws and catches
// exceptions as it loads. This does the same job in silence.
const callBound = `module.exports = function callBound(name) {
  var method = name.split(".").reduce(function (holder, key) { return holder[key]; }, globalThis);
  return Function.prototype.call.bind(method);
};`;

const quietCallBound: Plugin = {
  name: "call-bound",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^call-bound$/ }, ({ path }) => ({ path, namespace: "object-size" }));
    onLoad({ filter: /./, namespace: "object-size" }, () => ({ contents: callBound }));
  },
};

/** Compiles es-abstract into the module that imports it. Returns the licences of what went in. */
export const compileIn = async (file: string): Promise<string> => {
  // For an import, esbuild adds helpers that throw if Object.prototype has gained a `get` or `value`.
  const contents = fs
    .readFileSync(file, "utf8")
    .replace(/^import (\w+) from ("es-abstract.+");/gm, "const $1 = require($2);");
  const { metafile, warnings } = await build({
    stdin: { contents, resolveDir: inProject(), sourcefile: path.basename(file) },
    outfile: file,
    allowOverwrite: true,
    absWorkingDir: inProject(),
    external: ["../nullish-error.js"],
    plugins: [quietCallBound],
    bundle: true,
    format: "esm",
    target: "es2015",
    tsconfigRaw: {},
    metafile: true,
  });
  warnings.forEach(failOnWarning);
  const packages = Object.keys(metafile.inputs).flatMap(
    (input) => /^node_modules\/([^/]+)/.exec(input)?.[1] ?? [],
  );
  return [...new Set(packages)]
    .sort()
    .map((name) => licenceOf(`node_modules/${name}`))
    .map(({ title, texts }) => `${[title, ...texts].join("\n\n")}\n`)
    .join(`\n${"-".repeat(80)}\n\n`);
};
