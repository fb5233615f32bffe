// The package's types are what tsc writes, with three exceptions that this file makes.
import fs from "node:fs";
import { writeAll } from "../lib/files.ts";
import { compiled, dist } from "./folders.ts";

const read = (file: string): string => fs.readFileSync(compiled(`${file}.d.ts`), "utf8");

/**
 * The overloads as methods of ObjectConstructor itself. If it only inherited them, an application's
 * own declaration of `size` would hide them.
 */
const globalMethods = (): string =>
  read("src/overloads").replace(
    /^export interface Methods (\{[^]+?^\})/m,
    "declare global { interface ObjectConstructor $1 }",
  );

/** Without ESLint, as under oxlint, its types become `any` in place of an error. */
const withOptionalEslint = (types: string): string =>
  types.replace(/^import .+ from "eslint";$/m, "// @ts-ignore: ESLint may not be installed.\n$&");

/** Writes the types of an entry for `import` and for `require`. Neither path has an extension. */
export const writeTypes = (source: string, target: string): void => {
  const types = source === "polyfill/auto" ? globalMethods() : withOptionalEslint(read(source));
  writeAll([
    [dist(`${target}.d.ts`), types],
    // Rollup turns a lone default export into `module.exports`.
    [dist(`${target}.d.cts`), types.replace("export default ", "export = ")],
  ]);
};

/** Writes the types that the entries import. As CommonJS, they suit entries of both formats. */
export const writeSharedTypes = (): void =>
  writeAll([
    [dist("src/package.json"), '{ "type": "commonjs" }\n'],
    ...["src/size", "src/is-empty", "src/overloads"].map(
      (file) => [dist(`${file}.d.ts`), read(file)] as const,
    ),
  ]);
