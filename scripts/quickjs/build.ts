import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import which from "which";
import { UserError } from "../lib/user-error.ts";
import { buildFolder, programs, store } from "./cache.ts";
import { runIn } from "./command.ts";
import { applyPatch, type Patch } from "./patch.ts";
import { unpackSource } from "./source.ts";

/** The commands that a build needs, and their Debian packages. */
const tools = { gcc: "gcc libc6-dev", make: "make", tar: "tar", xz: "xz-utils" };

const checkTools = (): void => {
  const missing = Object.entries(tools).filter(([tool]) => !which.sync(tool, { nothrow: true }));
  if (missing.length === 0) return;
  throw new UserError(
    `Cannot build QuickJS without ${missing.map(([tool]) => tool).join(", ")} on PATH. ` +
      `On Debian, run: apt-get install ${missing.map(([, packages]) => packages).join(" ")}`,
  );
};

/**
 * Builds QuickJS with a patch or without, unless the cache has that build. Returns its folder, which
 * holds the programs and the compiler's warnings.
 */
export const build = async (changes: Patch | null): Promise<string> => {
  const cached = buildFolder(changes);
  if (fs.existsSync(cached)) {
    if (programs.every((name) => fs.existsSync(path.join(cached, name)))) return cached;
    // A build is stored whole, so someone has deleted a part of this one.
    fs.rmSync(cached, { recursive: true, force: true });
  }

  checkTools();
  const source = await unpackSource();
  if (changes) applyPatch(source, changes);
  if (process.stderr.isTTY) console.error("Building QuickJS, which takes about a minute.");
  const { stderr } = await runIn(source, "make", [`-j${os.availableParallelism()}`, ...programs]);

  const built = path.join(source, "built");
  fs.mkdirSync(built);
  for (const name of programs) fs.renameSync(path.join(source, name), path.join(built, name));
  fs.writeFileSync(path.join(built, "warnings.txt"), stderr);
  store(built, cached);
  return cached;
};
