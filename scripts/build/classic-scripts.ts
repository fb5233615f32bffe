import fs from "node:fs";
import { buildSync } from "esbuild";
import ts5 from "typescript-5";
import { dist } from "./folders.ts";
import { failOnWarning } from "./warnings.ts";

/** Writes the two classic scripts, from the portable build. */
export const writeScripts = (): void => {
  const { outputFiles, warnings } = buildSync({
    entryPoints: [dist("portable/auto.js")],
    // The temporary folder may lie below a package.json, whose `sideEffects` is about other files.
    ignoreAnnotations: true,
    tsconfigRaw: {},
    bundle: true,
    format: "esm",
    target: "es2015",
    minify: true,
    write: false,
  });
  warnings.forEach(failOnWarning);
  // Strict inside the wrapper only, so that a file concatenated after it keeps its own mode.
  const script = `(function () {"use strict";${outputFiles[0]!.text}})();\n`;
  // Neither TypeScript 7 nor esbuild lowers to ES5.
  const es5 = ts5.transpile(script, { target: ts5.ScriptTarget.ES5 });

  fs.mkdirSync(dist("script"));
  // This lets `require` load the scripts, while their .js names suit any web server.
  fs.writeFileSync(dist("script/package.json"), '{ "type": "commonjs" }\n');
  for (const [name, code] of Object.entries({ "object-size": script, "object-size.es5": es5 })) {
    // A file concatenated before it may end in a line comment, or without a semicolon.
    fs.writeFileSync(dist("script", `${name}.js`), `\n;${code}`);
    fs.writeFileSync(dist("script", `${name}.d.ts`), 'import "../portable/auto.cjs";\n');
  }
};
