import fs from "node:fs";
import path from "node:path";
import type { EngineName } from "../../native/builder/recipes.ts";
import { runIn } from "../../scripts/lib/run-in.ts";
import { makeScratch } from "../../scripts/lib/scratch.ts";
import { UserError } from "../../scripts/lib/user-error.ts";
import { countInstructions, steadyFlags } from "../instructions.ts";
import { meters } from "./allocation.ts";
import type { Versions } from "./programs.ts";

/** A job that never calls the methods has nothing more to measure. */
export type Figures = {
  calls: number;
  /** The count of each run. */
  instructions?: Versions<number[]>;
  bytes?: Versions<number>;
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

/** Checks that each version of a job gives the same output, and then measures them. */
export const measureJob = async (
  engine: EngineName,
  shell: string,
  scripts: Versions<string>,
  runs: number,
): Promise<Figures> => {
  const run = (args: string[], env: Record<string, string> = {}) =>
    runIn(makeScratch(), shell, [...steadyFlags[engine], ...args], env);
  const each = async <T>(measure: (script: string) => Promise<T>): Promise<Versions<T>> => {
    const { before, after, counter } = scripts;
    const results = await Promise.all([before, after].concat(counter ?? []).map(measure));
    return { before: results[0]!, after: results[1]!, counter: results[2] };
  };

  const {
    before,
    after,
    counter = before,
  } = await each(async (script) => (await run([save(script, "", "print(output)")])).stdout);
  if (!before) throw new UserError(`The job did not finish on ${engine}.`);
  if (after !== before) throw new UserError(`The move changed the job's output on ${engine}.`);
  if (counter !== before)
    throw new UserError(`The later release changed the job's output on ${engine}.`);

  const calls = Number.parseInt(
    (await run([save(scripts.after, countCalls, "print(calls)")])).stdout,
  );
  if (Number.isNaN(calls)) throw new UserError(`Cannot count the job's calls on ${engine}.`);
  if (calls === 0) return { calls };

  const { flags, env, start, end, read } = meters[engine];
  return {
    calls,
    bytes: await each(async (script) => {
      const { stdout, stderr } = await run([...flags, save(script, start, end)], await env?.());
      const bytes = read(stdout + stderr);
      if (!(bytes > 0)) throw new UserError(`Cannot tell what the job allocated on ${engine}.`);
      return bytes;
    }),
    instructions: await each(async (script) => {
      const file = save(script);
      const counts: number[] = [];
      while (counts.length < runs) counts.push(await countInstructions(engine, shell, [file]));
      return counts;
    }),
  };
};
