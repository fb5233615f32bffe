import fs from "node:fs";
import path from "node:path";
import type { EngineName } from "../../native/builder/recipes.ts";
import { runIn } from "../../scripts/lib/run-in.ts";
import { makeScratch } from "../../scripts/lib/scratch.ts";
import { UserError } from "../../scripts/lib/user-error.ts";
import { countInstructions, steadyFlags, type Shells } from "../instructions.ts";
import { meters } from "./allocation.ts";
import { timePairs, type Pair } from "./elapsed.ts";
import type { Versions } from "./programs.ts";

/** Only a library that has a release with a counter gets the last two. */
export type Figures = {
  calls: number;
  instructions: Versions<number>;
  bytes?: Versions<number>;
  milliseconds?: Pair[];
};

const countCalls = `var calls = 0;
  for (const name of ["size", "isEmpty"]) {
    const method = Object[name];
    Object[name] = (obj) => (calls++, method(obj));
  }`;

/** Saves a script with code around it. `end` runs once the job has finished, and sees its `output`. */
const save = (script: string, start: string = "", end: string = ""): string => {
  const file = path.join(makeScratch(), "job.js");
  fs.writeFileSync(file, `${start}\n${script}\nfinished.then((output) => { ${end} });`);
  return file;
};

/**
 * Checks that each version of a job gives the same output, and then measures them. Only the one
 * that was moved over runs on the patched engine, so its figures include what the patch costs.
 */
export const measureJob = async (
  engine: EngineName,
  { unpatched, patched }: Shells,
  scripts: Versions<string>,
): Promise<Figures> => {
  const run = (shell: string, args: string[], env: Record<string, string> = {}) =>
    runIn(makeScratch(), shell, [...steadyFlags[engine], ...args], env);
  const each = async <T>(measure: (shell: string, script: string) => Promise<T>) => {
    const [before, after, counter] = await Promise.all([
      measure(unpatched, scripts.before),
      measure(patched, scripts.after),
      scripts.counter === undefined ? undefined : measure(unpatched, scripts.counter),
    ]);
    return { before, after, counter };
  };

  const {
    before,
    after,
    counter = before,
  } = await each(
    async (shell, script) => (await run(shell, [save(script, "", "print(output)")])).stdout,
  );
  if (!before) throw new UserError(`The job did not finish on ${engine}.`);
  if (after !== before) throw new UserError(`The move changed the job's output on ${engine}.`);
  if (counter !== before)
    throw new UserError(`The later release changed the job's output on ${engine}.`);

  const counting = save(scripts.after, countCalls, "print(calls)");
  const calls = Number.parseInt((await run(patched, [counting])).stdout);
  if (Number.isNaN(calls)) throw new UserError(`Cannot count the job's calls on ${engine}.`);
  const instructions = await each((shell, it) => countInstructions(engine, shell, [save(it)]));
  if (!scripts.counter) return { calls, instructions };

  const { flags, env, start, end, read } = meters[engine];
  const bytes = await each(async (shell, script) => {
    const { stdout, stderr } = await run(
      shell,
      [...flags, save(script, start, end)],
      await env?.(),
    );
    const bytes = read(stdout + stderr);
    if (!(bytes > 0)) throw new UserError(`Cannot tell what the job allocated on ${engine}.`);
    return bytes;
  });
  const milliseconds = timePairs([unpatched, save(scripts.before)], [patched, save(scripts.after)]);
  return { calls, instructions, bytes, milliseconds };
};
