import { execSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { stubs } from "../../scripts/build/stubs.ts";
import { writeAll } from "../../scripts/lib/files.ts";
import { inProject } from "../../scripts/lib/project.ts";
import { makeScratch } from "../../scripts/lib/scratch.ts";
import { readSource, tarballAddress } from "./paths.ts";

/** What `npm pack` makes. It packs a copy, because in the checkout npm would write stubs there. */
export const packTarball = (): Buffer => {
  const stage = makeScratch();
  for (const it of ["README.md", "LICENSE", "dist"]) {
    fs.cpSync(inProject(it), path.join(stage, it), { recursive: true });
  }
  // Without its scripts: some versions of npm run `prepare` even with --ignore-scripts.
  const manifest = { ...JSON.parse(readSource("package.json")), scripts: undefined };
  const files = stubs().set("package.json", JSON.stringify(manifest, null, 2));
  writeAll([...files].map(([file, text]) => [path.join(stage, file), `${text}`]));
  // Through a shell, because on Windows npm is a batch file.
  execSync("npm pack --offline --pack-destination .", { cwd: stage, stdio: "pipe" });
  return fs.readFileSync(path.join(stage, tarballAddress));
};
