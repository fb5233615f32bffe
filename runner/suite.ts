import fs from "node:fs";
import path from "node:path";
import { parse } from "yaml";
import { filesBelow } from "../scripts/lib/files.ts";
import { require, withSlashes } from "../scripts/lib/project.ts";
import { makeScratch, writeScratch } from "../scripts/lib/scratch.ts";
import { UserError } from "../scripts/lib/user-error.ts";
import { fixturesOf, ourIncludes, ourSuite } from "../test262/generator/layout.ts";
import type { Scenario } from "./core/program.ts";
import { timeForLongTests } from "./core/skips.ts";
import type { ExpectedFailure } from "./core/verdict.ts";

const readText = (...parts: string[]): string => fs.readFileSync(path.join(...parts), "utf8");

export const expectedFailures: ExpectedFailure[] = parse(
  readText(ourSuite.dir, "expected-failures.yml"),
);

/** A temporary folder with the includes of a test262 checkout, and ours, which it does not have. */
export const includesWith = (checkoutIncludes: string): string => {
  const folder = makeScratch();
  const ours = ourIncludes();
  const theirs = filesBelow(checkoutIncludes).filter((name) => !ours.includes(name));
  writeScratch(folder, [
    ...theirs.map((name) => [name, readText(checkoutIncludes, name)] as const),
    ...ours.map((name) => [name, readText(ourSuite.includes, name)] as const),
  ]);
  return folder;
};

/** A temporary folder that test262's tools take for a suite, with these files in it. */
export const scratchSuite = (files: Iterable<readonly [string, string]>): string => {
  const folder = makeScratch();
  writeScratch(folder, [...files, ["package.json", readText(ourSuite.dir, "package.json")]]);
  return folder;
};

/** A test's file, holding `text`, and its fixtures, by their paths in the suite. */
export const filesOf = ({ file, fixtures }: Scenario, text: string): [string, string][] => [
  [file, text],
  ...Object.entries(fixtures).map(([name, it]): [string, string] => [
    path.join(file, "..", name),
    it,
  ]),
];

export const modeOf = (scenario: string): Scenario["mode"] =>
  scenario === "strict mode" ? "strict" : "sloppy";

const readInclude = (includes: string, name: string): string => {
  const file = path.join(includes, name);
  if (fs.existsSync(file)) return `${fs.readFileSync(file)}\n`;
  const advice = includes === ourSuite.includes ? "Run npm run build" : "Check --test262-dir";
  throw new UserError(`The tests need harness/${name}, which is missing. ${advice}.`);
};

/** The includes that every test gets, and then any that it names. */
export const readHarness = (includes: string = ourSuite.includes, named: string[] = []): string =>
  ["assert.js", "sta.js", ...named].map((name) => readInclude(includes, name)).join("");

/** The sweeps, and the plain tests that take thousands of keys or calls to reach a fast path. */
const longTests = /^test\/staging\/|\b(large|repeated|hot)\b[^/]*$/;

/** Parses the tests with the library that test262-harness itself uses. */
export const readScenarios = async (
  includes: string = ourSuite.includes,
  dir: string = ourSuite.dir,
): Promise<Scenario[]> => {
  const Test262Stream = require("test262-stream");
  const scenarios: Scenario[] = [];
  // Left to add the includes itself, the library crashes the process if one is missing.
  for await (const test of new Test262Stream(dir, { omitRuntime: true })) {
    const { scenario, attrs, contents, insertionIndex } = test;
    const file = withSlashes(test.file);
    const module = Boolean(attrs.flags.module);
    // The library also makes a copy with "use strict", but test262 runs a module once, unchanged.
    if (module && modeOf(scenario) === "strict") continue;
    const needs: string[] = [...(attrs.features ?? [])];
    if (module) needs.push("module");
    if (attrs.includes.includes("detachArrayBuffer.js")) needs.push("detachArrayBuffer");
    if (needs.includes("resizable-arraybuffer") && needs.includes("SharedArrayBuffer")) {
      needs.push("growable SharedArrayBuffer");
    }
    if (longTests.test(file)) needs.push(timeForLongTests);
    scenarios.push({
      file,
      mode: module ? "strict" : modeOf(scenario),
      module,
      needs,
      head: contents.slice(0, insertionIndex) + readHarness(includes, attrs.includes),
      text: contents.slice(insertionIndex),
      fixtures: Object.fromEntries(
        fixturesOf(contents).map((it) => [it, readText(dir, file, "..", it)]),
      ),
    });
  }
  return scenarios.sort((a, b) => (a.file + a.mode).localeCompare(b.file + b.mode, "en"));
};
