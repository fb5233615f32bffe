import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { rollup } from "rollup";
import ts5 from "typescript-5";
import { bundle } from "./lib/bundle.ts";
import { main } from "./lib/cli.ts";
import { UserError } from "./lib/user-error.ts";
import { inProject } from "./lib/project.ts";

const help = `
Usage: npm run build

Writes the package to dist/: ES modules, their CommonJS twins, types, and the classic scripts.
`;

const dist = (...parts: string[]): string => inProject("dist", ...parts);

const built = (suffix: string): string[] =>
  fs
    .readdirSync(dist(), { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(suffix))
    .map((file) => dist(file));

const compileModules = (): void => {
  // By path: TypeScript 5 is installed too, and also has a command named tsc.
  const tsc = inProject("node_modules/typescript/bin/tsc");
  const { status } = spawnSync(process.execPath, [tsc, "-p", inProject()], { stdio: "inherit" });
  if (status !== 0) throw new UserError("The source does not compile.");
};

/** Rollup turns a lone default export into `module.exports`, as es-shims users expect. */
const writeCommonJs = async (): Promise<void> => {
  const modules = await rollup({
    input: built(".js"),
    external: (id) => !id.startsWith(".") && !path.isAbsolute(id),
    treeshake: false,
  });
  await modules.write({
    dir: dist(),
    format: "cjs",
    preserveModules: true,
    entryFileNames: "[name].cjs",
  });

  for (const file of built(".d.ts")) {
    const types = fs
      .readFileSync(file, "utf8")
      .replaceAll('.js";', '.cjs";')
      .replace(/^import (\w+) from (".+");$/gm, "import $1 = require($2);")
      .replace(/^export default function (\w+)([^]+)/m, "declare function $1$2export = $1;\n");
    fs.writeFileSync(file.replace(/ts$/, "cts"), types);
  }
};

const writeScripts = (): void => {
  const auto = bundle('import "object-size/auto";', { target: "es2015", minify: true });
  // Strict inside the wrapper only, so that a file concatenated after it keeps its own mode.
  const script = `(function () {"use strict";${auto}})();\n`;
  // Neither TypeScript 7 nor esbuild lowers to ES5.
  const es5 = ts5.transpile(script, { target: ts5.ScriptTarget.ES5 });

  fs.mkdirSync(dist("script"));
  // This lets `require` load the scripts, while their .js names suit any web server.
  fs.writeFileSync(dist("script/package.json"), '{ "type": "commonjs" }\n');
  for (const [name, code] of Object.entries({ "object-size": script, "object-size.es5": es5 })) {
    fs.writeFileSync(dist("script", `${name}.js`), code);
    fs.writeFileSync(dist("script", `${name}.d.ts`), 'import "../polyfill/auto.cjs";\n');
  }
};

await main(help, {}, async () => {
  fs.rmSync(dist(), { recursive: true, force: true });
  compileModules();
  await writeCommonJs();
  writeScripts();
});
