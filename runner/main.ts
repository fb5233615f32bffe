import fs from "node:fs";
import path from "node:path";
import { engines, hostTypes, whyAbsent } from "./engines.ts";
import { chosenFiles } from "./filter.ts";
import { matrixParts, matrixRecord, recordName } from "./matrix.ts";
import { usersPolyfill } from "./prelude.ts";
import { printRun, printTotals } from "./report.ts";
import { nameThrowingCalls } from "./core/explain.ts";
import { maxPreludeMegabytes } from "./core/program.ts";
import { compareWithObjectKeys } from "./core/object-keys.ts";
import { defaultTimeout, missingFeatures, finishedRun, runSuite, type Run } from "./core/run.ts";
import { builtIn, labelOf, type Subject } from "./core/subject.ts";
import { timeForLongTests } from "./core/skips.ts";
import { includesWith, readHarness, readScenarios, scratchSuite } from "./suite.ts";
import { listedTarget, ownTarget, type Target } from "./targets.ts";
import type { Verdict } from "./core/verdict.ts";
import { ourSuite } from "../test262/generator/layout.ts";
import { parseRenaming, renamedTests, type Renaming } from "../test262/generator/renamed.ts";
import { buildPackage } from "../scripts/lib/build-package.ts";
import { exitOnSignals, main, type Flags } from "../scripts/lib/cli.ts";
import { checkWritable } from "../scripts/lib/files.ts";
import { writeParts } from "../scripts/lib/markdown.ts";
import { progress } from "../scripts/lib/progress.ts";
import { inProject, typedPath } from "../scripts/lib/project.ts";
import { readRecord, stamp, writeRecord } from "../scripts/lib/records.ts";
import { UserError } from "../scripts/lib/user-error.ts";

/** A list of names for the help's right column, in lines that fit. */
const listed = (names: string[]): string =>
  names.join(", ").replace(/(.{1,74})(?: |$)/g, `\n${" ".repeat(21)}$1`);

const help = `
Usage: npm run test262 -- [options] [PATH...]

Runs the conformance suite. With no options, it tests both builds of the polyfill on Node.

Which tests (by default, all):
  PATH               A test file or a folder, or any part of a path, such as isEmpty/proxy
  --filter PATH      The same. Either form may be repeated

Which engine:
  --engine NAME      One of these; may be repeated:${listed(Object.keys(engines))}
  --all              All but engine262, which --engine can add. If bun or a patched engine is
                     missing, it is shown as not run
  --host-type TYPE   Your own build of an engine, of one of these types:${listed(hostTypes)}
                     A shell is any program that runs a script file, such as deno, rhino or qjs
  --host-path FILE   Its executable. For the type qjs that is run-test262, and for xs it is xst
  --host-args ARGS   What goes before the file, in one string with spaces between the arguments

Which implementation (by default, ours):
  --native           The engine's own methods. A test that fails runs again on methods made
                     from the engine's Object.keys, to show whether that has the fault too
  --prelude FILE     Your polyfill, as a classic script (not an ES module) of up to ${maxPreludeMegabytes} MB
  --method NAME      With either: run the tests of Object.size on Object.NAME, such as keysLength.
                     With isEmpty=NAME, those of Object.isEmpty

Other options:
  --test262-dir DIR  Take assert.js and the other standard includes from this test262 checkout
  --timeout MS       The time limit for one test: ${defaultTimeout} by default, and more on engine262
  --json FILE        Save each test's outcome and reason, with the engine and its version
  --update-docs      With --engine or --all: replace the record of each engine that runs, and
                     render the table in docs/conformance.md
`;

const options = {
  engine: { type: "string", multiple: true },
  all: { type: "boolean" },
  "host-type": { type: "string" },
  "host-path": { type: "string" },
  "host-args": { type: "string" },
  native: { type: "boolean" },
  prelude: { type: "string" },
  method: { type: "string" },
  "test262-dir": { type: "string" },
  filter: { type: "string", multiple: true },
  timeout: { type: "string" },
  json: { type: "string" },
  "update-docs": { type: "boolean" },
} as const;

type Chosen = Flags<typeof options>;

const existingFile = (flag: string, ...parts: string[]): string => {
  const file = typedPath(...parts);
  if (!fs.existsSync(file) || !fs.statSync(file).isFile())
    throw new UserError(`${flag}: there is no file ${file}`);
  return file;
};

const checkFlags = (flags: Chosen, paths: string[]): void => {
  const { native, prelude, method, timeout, json } = flags;
  if (native && prelude !== undefined) throw new UserError("Use --native or --prelude, not both.");
  if (method !== undefined && !native && prelude === undefined) {
    throw new UserError(
      `--method needs --native or --prelude, to say whose Object.${parseRenaming(method).name} to test.`,
    );
  }
  const { engine, all, "update-docs": updates, ...others } = flags;
  if (updates && (!(engine || all) || Object.keys(others).length + paths.length > 0)) {
    throw new UserError("--update-docs goes with --engine or --all, and with nothing else.");
  }
  if (timeout !== undefined && !/^[1-9]\d{0,8}$/.test(timeout)) {
    throw new UserError(`--timeout: "${timeout}" is not a number of milliseconds.`);
  }
  if (json !== undefined) checkWritable("--json", typedPath(json));
  if (updates) checkWritable("--update-docs", inProject("docs/conformance.md"));
};

const chosenPolyfill = ({ prelude }: Chosen): Subject | undefined =>
  prelude === undefined ? undefined : usersPolyfill(existingFile("--prelude", prelude));

const chosenSubjects = async ({ native, method }: Chosen, target: Target): Promise<Subject[]> => {
  // The expected failures are about our two methods.
  if (method !== undefined) return [builtIn];
  return native ? [target.native] : target.subjects();
};

const chosenSuite = (renaming?: Renaming): string => {
  if (!renaming) return ourSuite.dir;
  const { tests, note } = renamedTests(renaming);
  if (note) console.log(note);
  return scratchSuite(tests);
};

const chosenIncludes = ({ "test262-dir": checkout }: Chosen): string =>
  checkout === undefined
    ? ourSuite.includes
    : includesWith(path.dirname(existingFile("--test262-dir", checkout, "harness/assert.js")));

/** Locates every engine, so that a missing one is reported before a long run. */
const chosenTargets = (flags: Chosen, includes: string): Target[] => {
  const { engine = [], all, "host-type": type, "host-path": file, "host-args": args } = flags;
  const own: Target[] = [];
  if (type && file) own.push(ownTarget(type, file, args ?? "", includes));
  else if ((type ?? file ?? args) !== undefined) {
    throw new UserError("Your own engine needs both --host-type and --host-path.");
  }

  const names = new Set(all || engine.length + own.length > 0 ? engine : ["node"]);
  for (const [name, { optional, onRequest, find }] of all ? Object.entries(engines) : []) {
    if (names.has(name)) continue;
    if (onRequest) console.log(`Not run: ${name} is slow. To run it, add --engine ${name}`);
    else if (optional && !find()) console.log(`Not run: ${whyAbsent(name)}`);
    else names.add(name);
  }
  return [...[...names].map((name) => listedTarget(name, includes)), ...own];
};

const run = async (flags: Chosen, paths: string[]): Promise<void> => {
  checkFlags(flags, paths);
  const polyfill = chosenPolyfill(flags);
  const filters = [...(flags.filter ?? []), ...paths].filter(Boolean);
  const renaming = flags.method === undefined ? undefined : parseRenaming(flags.method);
  const dir = chosenSuite(renaming);
  const files = chosenFiles(filters, dir, renaming?.method);
  const includes = chosenIncludes(flags);
  const targets = chosenTargets(flags, includes);

  buildPackage();
  exitOnSignals();
  const scenarios = (await readScenarios(includes, dir)).filter(({ file }) => files.has(file));
  const suite = { scenarios, harness: readHarness(includes), renaming };

  const runs: Run[] = [];
  for (const target of targets) {
    const { engine, version, host, slow } = target;
    const subjects = polyfill ? [polyfill] : await chosenSubjects(flags, target);
    const when = flags["update-docs"] && stamp(`${engine} ${version}`);
    const usual = defaultTimeout * (slow ? 12 : 1);
    const timeout = Number(flags.timeout ?? usual);
    // A short limit must not make a feature look absent.
    const missing = await missingFeatures(host, suite, Math.max(timeout, usual)).catch((error) => {
      // One broken engine fails the command, but does not keep the others from their turn.
      if (!(error instanceof UserError) || targets.length === 1) throw error;
      console.error(`Not run: ${engine}. ${error.message}`);
      process.exitCode = 1;
    });
    if (!missing) continue;
    if (slow && filters.length === 0) missing.push(timeForLongTests);
    for (const subject of subjects) {
      const step = progress(`${engine} (${labelOf(subject.name)})`, scenarios.length);
      let verdicts: Verdict[] = [];
      for await (const verdict of runSuite(host, suite, missing, subject, timeout)) {
        verdicts.push(verdict);
        step();
      }
      if (!polyfill) {
        const ours = { polyfill: subject.prelude !== undefined };
        verdicts = await compareWithObjectKeys(host, suite, verdicts, timeout, ours);
      }
      verdicts = await nameThrowingCalls(host, suite, subject, verdicts, timeout);
      runs.push(finishedRun(engine, version, subject.name, verdicts));
      printRun(runs.at(-1)!);
    }
    if (when) {
      await writeRecord(recordName(engine), {
        ...when,
        ...matrixRecord(runs.slice(-subjects.length)),
      });
      await writeParts(matrixParts(readRecord));
    }
  }
  if (flags.json !== undefined) {
    fs.writeFileSync(typedPath(flags.json), `${JSON.stringify(runs, null, 2)}\n`);
  }
  if (!printTotals(runs)) process.exitCode = 1;
};

await main(help, options, run, { allowPositionals: true });
