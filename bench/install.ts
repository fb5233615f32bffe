import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { inProject } from "../scripts/lib/project.ts";
import { UserError } from "../scripts/lib/user-error.ts";

/** Installs a folder's packages, unless that has been done since its lockfile last changed. */
export const installPackages = (folder: string): void => {
  const changed = (file: string): number =>
    fs.statSync(inProject(folder, file), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  // npm writes this file last, so an interrupted install does not count.
  if (changed("node_modules/.package-lock.json") >= changed("package-lock.json")) return;
  const command = `npm ci --prefix ${folder}`;
  console.error(`Running ${command}`);
  const { status } = spawnSync(command, { cwd: inProject(), shell: true, stdio: ["ignore", 2, 2] });
  if (status !== 0) throw new UserError(`${command} failed, so there is nothing to measure.`);
};
