// A job as one script for a bare shell, before and after the lint rule has moved its program over.
import fs from "node:fs";
import { build, type Plugin } from "esbuild";
import { Linter } from "eslint";
import rewritePattern from "regexpu-core";
import plugin from "../../eslint/index.ts";
import { literal } from "../../runner/core/program.ts";
import { inProject } from "../../scripts/lib/project.ts";
import { programs } from "./programs.ts";

/** Applies the rule's fixes to each file that goes into the bundle. */
const lintFixes = (onFixes: (count: number) => void): Plugin => ({
  name: "lint-fixes",
  setup({ onLoad }) {
    const linter = new Linter();
    const config = [{ ignores: ["!**/node_modules/"] }, plugin.configs.recommended];
    onLoad({ filter: /node_modules.*\.[cm]?js$/ }, ({ path }) => {
      const before = fs.readFileSync(path, "utf8");
      if (!before.includes("Object.keys")) return undefined;
      const options = { filename: path, allowInlineConfig: false };
      const { output, messages } = linter.verifyAndFix(before, config, options);
      const problem = messages.find(({ ruleId }) => ruleId === null);
      if (problem) throw new Error(`Cannot lint ${path}: ${problem.message}`);
      onFixes(before.split("Object.keys").length - output.split("Object.keys").length);
      return { contents: output };
    });
  },
});

/** Our V8 and SpiderMonkey have no ICU, so a regular expression's `\p{L}` must be written out. */
const withoutUnicodeProperties = (code: string): string =>
  code.replace(/(?<=[ (!]\/)[^/\s]*\\p\{[^/\s]+(?=\/g?u\b)/gi, (pattern) =>
    rewritePattern(pattern, "u", { unicodePropertyEscapes: "transform" }),
  );

const bundleJob = async (name: string, plugins: Plugin[]): Promise<string> => {
  const { outputFiles } = await build({
    stdin: {
      contents: `export { default } from "./bench/programs/jobs/${name}.ts";`,
      resolveDir: inProject(),
    },
    plugins,
    bundle: true,
    format: "iife",
    globalName: "job",
    define: { "process.env.NODE_ENV": '"production"' },
    tsconfigRaw: {},
    write: false,
  });
  const input = literal(JSON.stringify(programs[name]!.input()));
  return `${withoutUnicodeProperties(outputFiles[0]!.text)}
    var finished = Promise.resolve(job.default(JSON.parse(${input}))).then(JSON.stringify);`;
};

/** Each script declares `finished`, a promise of the job's output. */
export type JobScripts = { before: string; after: string; fixes: number };

export const jobScripts = async (name: string): Promise<JobScripts> => {
  let fixes = 0;
  const before = await bundleJob(name, []);
  const after = await bundleJob(name, [lintFixes((count) => (fixes += count))]);
  return { before, after, fixes };
};
