import { createRequire } from "node:module";
import path from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("../..", import.meta.url));

/** An absolute path inside this repository. */
export const inProject = (...parts: string[]): string => path.resolve(root, ...parts);

/** The folder with the standard includes of test262, which test262-harness ships. */
export const standardIncludes = inProject("node_modules/test262-harness/test/test-includes");

/** A path as it is written on every system but Windows. */
export const withSlashes = (file: string): string => file.replaceAll("\\", "/");

export const require = createRequire(import.meta.url);

/** The installed version of a dependency. */
export const versionOf = (name: string): string =>
  require(inProject("node_modules", name, "package.json")).version;

/** npm runs a script in the project's root, but the user's paths start where they typed them. */
export const typedPath = (...parts: string[]): string =>
  path.resolve(process.env["INIT_CWD"] ?? ".", ...parts);
