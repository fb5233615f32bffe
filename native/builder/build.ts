import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { makeScratch } from "../../scripts/lib/scratch.ts";
import { buildFolder, inCache, store } from "./cache.ts";
import { lockTree, updateTree } from "./kept-tree.ts";
import type { Step } from "./recipe-type.ts";
import { recipes, type EngineName } from "./recipes.ts";
import { applyPatch, type Patch } from "./patch.ts";
import { runIn } from "../../scripts/lib/run-in.ts";
import { unpackSource } from "./tarball.ts";
import { checkTools } from "./tools.ts";

/** Reports on standard error, twice a minute, how far the build in a folder has come. */
const showProgress = (engine: EngineName, objects: string): NodeJS.Timeout => {
  const { title, minutes } = recipes[engine];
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

// The cache does not record the user's compiler flags, so they must not reach a build.
const noFlags = Object.fromEntries(
  ["C", "CPP", "CXX", "LD", "RUST"].map((tool) => [`${tool}FLAGS`, undefined]),
);

/** Runs the steps in a source tree. Returns a new folder with the programs and the warnings. */
const compile = async (engine: EngineName, source: string, steps: Step[]): Promise<string> => {
  const { programs, objects, env } = recipes[engine];
  const folder = path.join(source, objects);
  fs.mkdirSync(folder, { recursive: true });
  const built = makeScratch();

  const settings = { ...noFlags, ...env?.(source), MAKEFLAGS: `-j${os.availableParallelism()}` };
  const timer = showProgress(engine, folder);
  try {
    for (const step of steps) {
      if (typeof step === "function") step(folder);
      else {
        const { stderr } = await runIn(folder, step[0]!, step.slice(1), settings);
        fs.appendFileSync(path.join(built, "warnings.txt"), stderr);
      }
    }
  } finally {
    clearInterval(timer);
  }
  for (const program of programs) {
    fs.copyFileSync(path.join(folder, program), path.join(built, path.basename(program)));
  }
  return built;
};

/**
 * Builds an engine with a patch or without, unless the cache has that build. Returns its folder,
 * which holds the programs and the compiler's warnings.
 */
export const build = async (
  engine: EngineName,
  changes: Patch | null,
  steps: Step[] = recipes[engine].steps,
): Promise<string> => {
  const { title, tools, programs, prepare, checkingSteps, keepsTree } = recipes[engine];
  const cached = buildFolder(engine, changes, steps);
  if (fs.existsSync(cached)) {
    if (programs.every((it) => fs.existsSync(path.join(cached, path.basename(it))))) return cached;
    // A build is stored whole, so someone has deleted a part of this one.
    fs.rmSync(cached, { recursive: true, force: true });
  }

  checkTools(title, tools);
  const source = await unpackSource(engine);
  prepare?.(source);
  if (changes) await applyPatch(source, changes);

  // The patch and the assertions each change most compiled files, so one tree cannot serve two builds.
  const name = !changes ? "unpatched-tree" : steps === checkingSteps ? "checking-tree" : "tree";
  const tree = keepsTree ? inCache(engine, name) : source;
  const unlock = keepsTree && (await lockTree(tree));
  try {
    if (keepsTree) updateTree(source, tree);
    store(await compile(engine, tree, steps), cached);
  } finally {
    unlock?.();
  }
  return cached;
};
