// The programs' packages, which `npm ci` in the project's root leaves out.
import { createRequire } from "node:module";
import { inProject } from "../../scripts/lib/project.ts";

export const inPrograms = (...parts: string[]): string => inProject("bench/programs", ...parts);

export const load = createRequire(import.meta.url);

/** The version that the manifest pins a dependency to. */
export const releaseOf = (dependency: string): string =>
  load("./package.json").devDependencies[dependency].replace(/^npm:.*@/, "");
