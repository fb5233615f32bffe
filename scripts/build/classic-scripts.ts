import fs from "node:fs";
import ts5 from "typescript-5";
import { bundle } from "../lib/bundle.ts";
import { dist } from "./folders.ts";

/** Writes the two classic scripts, from the portable build. */
export const writeScripts = (): void => {
  const auto = bundle(`import ${JSON.stringify(dist("portable/auto.js"))};`, {
    target: "es2015",
    minify: true,
  });
  // Strict inside the wrapper only, so that a file concatenated after it keeps its own mode.
  const script = `(function () {"use strict";${auto}})();\n`;
  // Neither TypeScript 7 nor esbuild lowers to ES5.
  const es5 = ts5.transpile(script, { target: ts5.ScriptTarget.ES5 });

  fs.mkdirSync(dist("script"));
  // This lets `require` load the scripts, while their .js names suit any web server.
  fs.writeFileSync(dist("script/package.json"), '{ "type": "commonjs" }\n');
  for (const [name, code] of Object.entries({ "object-size": script, "object-size.es5": es5 })) {
    fs.writeFileSync(dist("script", `${name}.js`), code);
    fs.writeFileSync(dist("script", `${name}.d.ts`), 'import "../portable/auto.cjs";\n');
  }
};
