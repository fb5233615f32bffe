import fs from "node:fs";
import path from "node:path";
import { parse } from "yaml";
import { inProject, require, withSlashes } from "../lib/project.ts";
import { makeScratch } from "../lib/scratch.ts";
import { UserError } from "../lib/user-error.ts";
import type { Scenario } from "./core/program.ts";
import { timeForSweeps } from "./core/skips.ts";
import type { ExpectedFailure } from "./core/verdict.ts";

/** The folder in test262's layout, and the harness includes that it runs with by default. */
export const ourSuite = {
  dir: inProject("test262"),
  includes: inProject("test262/harness"),
};

export const expectedFailures: ExpectedFailure[] = parse(
  fs.readFileSync(path.join(ourSuite.dir, "expected-failures.yml"), "utf8"),
);

/** A temporary folder with the includes of a test262 checkout, and ours, which it does not have. */
export const includesWith = (checkoutIncludes: string): string => {
  const folder = makeScratch();
  const ours = "keyCountSweep.js";
  fs.cpSync(checkoutIncludes, folder, {
    recursive: true,
    dereference: true,
    filter: (file) => path.basename(file) !== ours,
  });
  fs.copyFileSync(path.join(ourSuite.includes, ours), path.join(folder, ours));
  return folder;
};

export const modeOf = (scenario: string): Scenario["mode"] =>
  scenario === "strict mode" ? "strict" : "sloppy";

const readInclude = (includes: string, name: string): string => {
  const file = path.join(includes, name);
  if (fs.existsSync(file)) return `${fs.readFileSync(file)}\n`;
  const advice = includes === ourSuite.includes ? "Run npm run build" : "Check --test262-dir";
  throw new UserError(`The tests need harness/${name}, which is missing. ${advice}.`);
};

/** The includes that every test gets, after any that it names. */
export const readHarness = (includes: string = ourSuite.includes, named: string[] = []): string =>
  [...named, "assert.js", "sta.js"].map((name) => readInclude(includes, name)).join("");

/** Parses the tests with the library that test262-harness itself uses. */
export const readScenarios = async (includes: string = ourSuite.includes): Promise<Scenario[]> => {
  const Test262Stream = require("test262-stream");
  const scenarios: Scenario[] = [];
  // Left to add the includes itself, the library crashes the process if one is missing.
  for await (const test of new Test262Stream(ourSuite.dir, { omitRuntime: true })) {
    const { scenario, attrs, contents, insertionIndex } = test;
    const file = withSlashes(test.file);
    const module = Boolean(attrs.flags.module);
    const needs: string[] = [...(attrs.features ?? [])];
    if (module) needs.push("module");
    if (attrs.includes.includes("detachArrayBuffer.js")) needs.push("detachArrayBuffer");
    if (file.startsWith("test/staging/")) needs.push(timeForSweeps);
    scenarios.push({
      file,
      mode: modeOf(scenario),
      module,
      needs,
      head: contents.slice(0, insertionIndex) + readHarness(includes, attrs.includes),
      text: contents.slice(insertionIndex),
    });
  }
  return scenarios.sort((a, b) => (a.file + a.mode).localeCompare(b.file + b.mode, "en"));
};
