import fs from "node:fs";
import path from "node:path";
import { engines } from "./conformance/engines.ts";
import { readPrelude } from "./conformance/prelude.ts";
import { matrix, printRun, printTotals } from "./conformance/report.ts";
import {
  defaultTimeout,
  missingFeatures,
  record,
  runSuite,
  type Run,
  type Subject,
} from "./conformance/core/run.ts";
import { ourSuite, readHarness, readScenarios, timeForSweeps } from "./conformance/suite.ts";
import { builtIn, listedTarget, ownTarget, type Target } from "./conformance/targets.ts";
import type { Verdict } from "./conformance/core/verdict.ts";
import { buildPackage } from "./lib/build-package.ts";
import { main, type Flags } from "./lib/cli.ts";
import { writeGenerated } from "./lib/markdown.ts";
import { progress } from "./lib/progress.ts";
import { typedPath } from "./lib/project.ts";
import { UserError } from "./lib/user-error.ts";

const help = `
Usage: npm run test262 -- [options]

Runs the conformance suite. With no options: on Node, against both builds of the polyfill.

  --engine NAME      Run on this engine; may be repeated. One of:
                     ${Object.keys(engines).join(", ")}
  --all              Run on every engine (on bun only where it is on PATH)
  --host-type TYPE   Run on your own engine, of a type that eshost drives: d8, qjs, xs and so on
  --host-path FILE   That engine's executable
  --host-args ARGS   Its arguments, with spaces between them
  --native           Load no polyfill: test the engine's own methods
  --prelude FILE     Test the polyfill in this classic script instead of ours
  --test262-dir DIR  Take the harness includes from this test262 checkout
  --filter TEXT      Run only the tests whose path contains this text
  --timeout MS       The time limit for one test: 20000 by default, and more on engine262
  --json FILE        Write the engine, its version, and each test's outcome and reason
  --update-docs      With --all alone: write the matrix in docs/conformance.md
`;

const options = {
  engine: { type: "string", multiple: true },
  all: { type: "boolean" },
  "host-type": { type: "string" },
  "host-path": { type: "string" },
  "host-args": { type: "string" },
  native: { type: "boolean" },
  prelude: { type: "string" },
  "test262-dir": { type: "string" },
  filter: { type: "string" },
  timeout: { type: "string" },
  json: { type: "string" },
  "update-docs": { type: "boolean" },
} as const;

type Chosen = Flags<typeof options>;

const kindOf = (file: string): fs.Stats | undefined =>
  fs.existsSync(file) ? fs.statSync(file) : undefined;

const existingFile = (flag: string, ...parts: string[]): string => {
  const file = typedPath(...parts);
  if (!kindOf(file)?.isFile()) throw new UserError(`${flag}: there is no file ${file}`);
  return file;
};

const checkFlags = (flags: Chosen): void => {
  const { native, prelude, all, timeout, json } = flags;
  if (native && prelude !== undefined) throw new UserError("Use --native or --prelude, not both.");
  if (flags["update-docs"] && (!all || Object.keys(flags).length > 2)) {
    throw new UserError("--update-docs goes with --all and no other option.");
  }
  if (timeout !== undefined && !/^[1-9]\d{0,8}$/.test(timeout)) {
    throw new UserError(`--timeout: "${timeout}" is not a number of milliseconds.`);
  }
  if (json === undefined) return;
  if (!kindOf(typedPath(json, ".."))?.isDirectory() || kindOf(typedPath(json))?.isDirectory()) {
    throw new UserError(`--json: cannot write a file at ${typedPath(json)}`);
  }
};

const chosenSubject = ({ native, prelude }: Chosen): Subject | undefined => {
  if (prelude === undefined) return native ? builtIn : undefined;
  return { name: path.basename(prelude), prelude: readPrelude(existingFile("--prelude", prelude)) };
};

/** Locates every engine, so that a missing one is reported before a long run. */
const chosenTargets = (flags: Chosen, includes: string): Target[] => {
  const { engine = [], all, "host-type": type, "host-path": file, "host-args": args } = flags;
  const own: Target[] = [];
  if (type && file) own.push(ownTarget(type, file, args ?? "", includes));
  else if ((type ?? file ?? args) !== undefined) {
    throw new UserError("Your own engine needs both --host-type and --host-path.");
  }

  const names = new Set(all || engine.length + own.length > 0 ? engine : ["node"]);
  for (const [name, { optional, find }] of all ? Object.entries(engines) : []) {
    if (optional && !find()) console.log(`${name}: not run, as it is not on PATH`);
    else names.add(name);
  }
  return [...[...names].map((name) => listedTarget(name, includes)), ...own];
};

await main(help, options, async (flags) => {
  checkFlags(flags);
  const { filter = "", json, "test262-dir": checkout } = flags;
  const chosen = chosenSubject(flags);
  const includes =
    checkout === undefined
      ? ourSuite.includes
      : path.dirname(existingFile("--test262-dir", checkout, "harness/assert.js"));
  const targets = chosenTargets(flags, includes);

  buildPackage();
  const scenarios = (await readScenarios(includes)).filter(({ file }) => file.includes(filter));
  if (scenarios.length === 0) throw new UserError(`No test ran: no path contains "${filter}".`);
  const suite = { scenarios, harness: readHarness(includes) };

  const runs: Run[] = [];
  for (const { engine, version, host, subjects, slow } of targets) {
    const usual = defaultTimeout * (slow ? 12 : 1);
    const timeout = Number(flags.timeout ?? usual);
    // A short limit must not make a feature look absent.
    const missing = await missingFeatures(host, suite, Math.max(timeout, usual));
    if (slow && !filter) missing.push(timeForSweeps);
    for (const subject of chosen ? [chosen] : subjects()) {
      const step = progress(`${engine} (${subject.name})`, scenarios.length);
      const verdicts: Verdict[] = [];
      for await (const verdict of runSuite(host, suite, missing, subject, timeout)) {
        verdicts.push(verdict);
        step();
      }
      runs.push(record(engine, version, subject.name, verdicts));
      printRun(runs.at(-1)!, missing);
    }
  }
  if (json !== undefined) fs.writeFileSync(typedPath(json), `${JSON.stringify(runs, null, 2)}\n`);
  if (flags["update-docs"]) await writeGenerated("docs/conformance.md", matrix(runs));
  if (!printTotals(runs)) process.exitCode = 1;
});
