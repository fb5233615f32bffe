// The programs' packages, which `npm ci` in the project's root leaves out.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import { inProject } from "../../scripts/lib/project.ts";
import { UserError } from "../../scripts/lib/user-error.ts";

export const inPrograms = (...parts: string[]): string => inProject("bench/programs", ...parts);

export const load = createRequire(import.meta.url);

/** The version that the manifest pins a dependency to. */
export const releaseOf = (dependency: string): string =>
  load("./package.json").devDependencies[dependency].replace(/^npm:.*@/, "");

/** Installs the packages, unless that has been done since the lockfile last changed. */
export const installPackages = (): void => {
  const changed = (file: string): number =>
    fs.statSync(inPrograms(file), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  // npm writes this file last, so an interrupted install does not count.
  if (changed("node_modules/.package-lock.json") >= changed("package-lock.json")) return;
  const command = "npm ci --prefix bench/programs";
  console.error(`Running ${command}`);
  const { status } = spawnSync(command, { cwd: inProject(), shell: true, stdio: ["ignore", 2, 2] });
  if (status !== 0) throw new UserError(`${command} failed, so there are no programs to measure.`);
};
