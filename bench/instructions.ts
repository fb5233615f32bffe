import path from "node:path";
import { build } from "../native/builder/build.ts";
import { patch } from "../native/builder/patch.ts";
import { recipes, type EngineName } from "../native/builder/recipes.ts";
import { runIn } from "../scripts/lib/run-in.ts";
import { makeScratch } from "../scripts/lib/scratch.ts";

export type Shells = { unpatched: string; patched: string };

/** Builds whichever of the two the cache lacks. */
export const shellsOf = async (engine: EngineName): Promise<Shells> => {
  const name = path.basename(recipes[engine].programs[0]!);
  return {
    unpatched: path.join(await build(engine, null), name),
    patched: path.join(await build(engine, patch(engine)), name),
  };
};

/** On one thread and with fixed seeds, an engine compiles and collects at nearly the same points. */
export const steadyFlags: Record<EngineName, string[]> = {
  quickjs: [],
  spidermonkey: ["--no-threads"],
  v8: ["--predictable", "--predictable-gc-schedule", "--hash-seed=1", "--random-seed=1"],
  jsc: [
    "--useConcurrentJIT=0",
    "--useConcurrentGC=0",
    "--numberOfGCMarkers=1",
    "--forceWeakRandomSeed=1",
  ],
};

/** Runs an engine's shell under valgrind, and returns how many instructions that took. */
export const countInstructions = async (
  engine: EngineName,
  shell: string,
  args: string[],
): Promise<number> => {
  // A JIT writes code as it runs, which valgrind must be told to look for.
  const valgrind = ["--tool=cachegrind", "--cache-sim=no", "--smc-check=all-non-file"];
  const command = [shell, ...steadyFlags[engine], ...args];
  const { stderr } = await runIn(makeScratch(), "valgrind", [...valgrind, ...command]);
  const count = /I\s+refs:\s+([\d,]+)/.exec(stderr)?.[1];
  if (!count) throw new Error(`valgrind gave no count for ${recipes[engine].title}: ${stderr}`);
  return Number(count.replaceAll(",", ""));
};
