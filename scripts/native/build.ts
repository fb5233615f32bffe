import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { buildFolder, store } from "./cache.ts";
import { engines, type EngineName } from "./engines.ts";
import { applyPatch, type Patch } from "./patch.ts";
import { runIn } from "./run.ts";
import { unpackSource } from "./source.ts";
import { checkTools } from "./tools.ts";

/** Reports on standard error, twice a minute, how far the build in a folder has come. */
const showProgress = (engine: EngineName, objects: string): NodeJS.Timeout => {
  const { title, minutes } = engines[engine];
  const start = Date.now();
  const heading = `Building ${title}, which takes about ${minutes} min on two cores`;
  if (process.stderr.isTTY) console.error(`${heading}.`);
  return setInterval(() => {
    const elapsed = ((Date.now() - start) / 60_000).toFixed(1);
    console.error(`${heading}: ${elapsed} min so far, ${countObjects(objects)} files compiled`);
  }, 30_000);
};

const countObjects = (folder: string): number | "?" => {
  try {
    const names = fs.readdirSync(folder, { recursive: true, encoding: "utf8" });
    return names.filter((name) => name.endsWith(".o")).length;
  } catch {
    // The build has removed a folder while it was being listed.
    return "?";
  }
};

/**
 * Builds an engine with a patch or without, unless the cache has that build. Returns its folder,
 * which holds the programs and the compiler's warnings.
 */
export const build = async (
  engine: EngineName,
  changes: Patch | null,
  commands: string[][] = engines[engine].commands,
): Promise<string> => {
  const { programs, objects, env } = engines[engine];
  const cached = buildFolder(engine, changes, commands);
  if (fs.existsSync(cached)) {
    if (programs.every((it) => fs.existsSync(path.join(cached, path.basename(it))))) return cached;
    // A build is stored whole, so someone has deleted a part of this one.
    fs.rmSync(cached, { recursive: true, force: true });
  }

  checkTools(engine);
  const source = await unpackSource(engine);
  if (changes) applyPatch(engine, source, changes);
  const folder = path.join(source, objects);
  const built = path.join(folder, "built");
  fs.mkdirSync(built, { recursive: true });

  const settings = { ...env(source), MAKEFLAGS: `-j${os.availableParallelism()}` };
  const timer = showProgress(engine, folder);
  try {
    for (const [command, ...args] of commands) {
      const { stderr } = await runIn(folder, command!, args, settings);
      fs.appendFileSync(path.join(built, "warnings.txt"), stderr);
    }
  } finally {
    clearInterval(timer);
  }
  for (const program of programs) {
    fs.copyFileSync(path.join(folder, program), path.join(built, path.basename(program)));
  }
  store(built, cached);
  return cached;
};
