// A job as one script for a bare shell, for each version of its program.
import fs from "node:fs";
import { build, type Plugin } from "esbuild";
import { literal } from "../../runner/core/program.ts";
import { movedOver } from "./move-over.ts";
import { inPrograms, load } from "./packages.ts";
import type { Program, Versions } from "./programs.ts";

const moveOver: Plugin = {
  name: "move-over",
  setup({ onLoad }) {
    onLoad({ filter: /programs[\\/]node_modules.*\.[cm]?js$/ }, ({ path }) => ({
      contents: movedOver(fs.readFileSync(path, "utf8"), path),
    }));
  },
};

/** Our V8 and SpiderMonkey have no ICU, so a regular expression's `\p{L}` must be written out. */
const withoutUnicodeProperties = (code: string): string =>
  code.replace(/(?<=[ (!]\/)[^/\s]*\\p\{[^/\s]+(?=\/g?u\b)/gi, (pattern) =>
    load("regexpu-core")(pattern, "u", { unicodePropertyEscapes: "transform" }),
  );

const bundleJob = async (program: Program, dependency: string, plugins: Plugin[] = []) => {
  const { outputFiles } = await build({
    absWorkingDir: inPrograms(),
    entryPoints: [`./jobs/${program.job}.ts`],
    alias: { [program.package]: dependency },
    plugins,
    bundle: true,
    format: "iife",
    globalName: "job",
    define: { "process.env.NODE_ENV": '"production"' },
    tsconfigRaw: {},
    write: false,
  });
  const input = literal(JSON.stringify(program.input()));
  return `${withoutUnicodeProperties(outputFiles[0]!.text)}
    var finished = Promise.resolve(job.default(JSON.parse(${input}))).then(JSON.stringify);`;
};

/** Each script declares `finished`, a promise of the job's output. */
export const jobScripts = async (program: Program): Promise<Versions<string>> => {
  const { dependency = program.package, counter } = program;
  return {
    before: await bundleJob(program, dependency),
    after: await bundleJob(program, dependency, [moveOver]),
    ...(counter && { counter: await bundleJob(program, counter) }),
  };
};
