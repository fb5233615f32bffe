import fs from "node:fs";
import { compiled } from "./folders.ts";

const read = (file: string): string => fs.readFileSync(compiled(`${file}.d.ts`), "utf8");

/** An entry's declarations, with those that it takes from src/ written in. */
export const typesOf = (entry: string): string => {
  const types = read(`polyfill/${entry}`).replace(
    /^export .* from "\.\.\/(src\/.+)\.js";\n/gm,
    (_, file) => read(file),
  );
  const rest = types.replace(/^(import type .*\/overloads\.js";|export \{\};)\n/gm, "");
  if (rest === types) return types;
  // The overloads' types stay private. Exported from a file that no entry names, they would break
  // the declarations of a project that re-exports a method.
  return `${read("src/overloads").replaceAll("export type", "type")}${rest}export {};\n`;
};

/** Rollup turns a lone default export into `module.exports`, and the types must say the same. */
export const commonJsTypes = (types: string): string =>
  types
    .replaceAll('.js";', '.cjs";')
    .replace(/^import (\w+) from (".+");$/gm, "import $1 = require($2);")
    .replace(/^export default (\w+);/m, "export = $1;")
    .replace(/^export default function (\w+)([^]+)/m, "declare function $1$2export = $1;\n");
