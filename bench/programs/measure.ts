import fs from "node:fs";
import path from "node:path";
import type { EngineName } from "../../native/builder/recipes.ts";
import { runIn } from "../../native/builder/run-in.ts";
import { makeScratch } from "../../scripts/lib/scratch.ts";
import { UserError } from "../../scripts/lib/user-error.ts";
import { countInstructions, steadyFlags } from "../instructions.ts";
import { meters } from "./allocation.ts";
import type { JobScripts } from "./job-script.ts";

export type Pair = [before: number, after: number];
export type Figures = { calls: number; instructions: Pair; bytes: Pair };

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

/** Checks that a job's output is the same after the move, and then measures both versions. */
export const measureJob = async (
  engine: EngineName,
  shell: string,
  { before, after }: Pick<JobScripts, "before" | "after">,
): Promise<Figures> => {
  const run = (args: string[], env: Record<string, string> = {}) =>
    runIn(makeScratch(), shell, [...steadyFlags[engine], ...args], env);
  const both = <T>(measure: (script: string) => Promise<T>): Promise<[T, T]> =>
    Promise.all([measure(before), measure(after)]);

  const [expected, actual] = await both(
    async (script) => (await run([save(script, "", "print(output)")])).stdout,
  );
  if (!expected) throw new UserError(`The job did not finish on ${engine}.`);
  if (actual !== expected) throw new UserError(`The move changed the job's output on ${engine}.`);

  const { flags, env, start, end, read } = meters[engine];
  return {
    calls: Number((await run([save(after, countCalls, "print(calls)")])).stdout),
    bytes: await both(async (script) => {
      const { stdout, stderr } = await run([...flags, save(script, start, end)], await env?.());
      const bytes = read(stdout + stderr);
      if (!(bytes > 0)) throw new UserError(`Cannot tell what the job allocated on ${engine}.`);
      return bytes;
    }),
    instructions: await both((script) => countInstructions(engine, shell, [save(script)])),
  };
};
