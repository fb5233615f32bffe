import { execSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { stubs } from "../build/stubs.ts";
import { filesBelow, writeAll } from "../lib/files.ts";
import { inProject, require } from "../lib/project.ts";
import { makeScratch } from "../lib/scratch.ts";

const manifest = require(inProject("package.json"));

/** The name that npm gives it. */
export const tarballName = `${manifest.name}-${manifest.version}.tgz`;

/** Leaves only the text of each link to a file that is not in the package. */
const dropDeadLinks = (page: string): void => {
  const text = fs
    .readFileSync(page, "utf8")
    .replace(/\[([^[\]]+)\]\(([\w./-]+)(?:#[\w-]+)?\)/g, (link, label, target) =>
      fs.existsSync(path.join(page, "..", target)) ? link : label,
    );
  fs.writeFileSync(page, text);
};

/**
 * Packs a copy of the built package, without its scripts. Only an install from git needs `prepare`,
 * but npm would warn about it in a tarball too.
 */
export const packTarball = (): Buffer => {
  const stage = makeScratch();
  const staged = (file: string): string => path.join(stage, file);
  for (const it of ["README.md", "CHANGELOG.md", "LICENSE", "dist", "docs"]) {
    fs.cpSync(inProject(it), staged(it), { recursive: true });
  }
  for (const file of filesBelow(stage)) if (file.endsWith(".md")) dropDeadLinks(staged(file));
  writeAll([
    ...[...stubs()].map(([file, text]) => [staged(file), `${text}`] as const),
    [staged("package.json"), `${JSON.stringify({ ...manifest, scripts: undefined }, null, 2)}\n`],
  ]);
  // Through a shell, because on Windows npm is a batch file.
  execSync("npm pack --offline --pack-destination .", { cwd: stage, stdio: "pipe" });
  return fs.readFileSync(staged(tarballName));
};
