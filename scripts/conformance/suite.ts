import fs from "node:fs";
import path from "node:path";
import { parse } from "yaml";
import { inProject, require } from "../lib/project.ts";
import type { Scenario } from "./core/program.ts";
import type { ExpectedFailure } from "./core/verdict.ts";

/** The folder in test262's layout, and the harness includes that it runs with by default. */
export const ourSuite = {
  dir: inProject("test262"),
  includes: inProject("test262/harness"),
};

export const expectedFailures: ExpectedFailure[] = parse(
  fs.readFileSync(path.join(ourSuite.dir, "expected-failures.yml"), "utf8"),
);

/** A need that no probe decides. An engine's row in engines.ts says whether it is too slow. */
export const timeForSweeps = "time for the sweeps";

export const modeOf = (scenario: string): Scenario["mode"] =>
  scenario === "strict mode" ? "strict" : "sloppy";

/** The includes that every test gets. */
export const readHarness = (includes: string = ourSuite.includes): string =>
  ["assert.js", "sta.js"].map((name) => fs.readFileSync(path.join(includes, name))).join("\n");

/** Compiles the tests with the library that test262-harness itself uses. */
export const readScenarios = async (includes: string = ourSuite.includes): Promise<Scenario[]> => {
  const Test262Stream = require("test262-stream");
  const scenarios: Scenario[] = [];
  for await (const test of new Test262Stream(ourSuite.dir, { includesDir: includes })) {
    const { file, scenario, attrs, contents, insertionIndex } = test;
    const module = Boolean(attrs.flags.module);
    const needs: string[] = [...(attrs.features ?? [])];
    if (module) needs.push("module");
    if (attrs.includes.includes("detachArrayBuffer.js")) needs.push("detachArrayBuffer");
    if (file.includes("keys-of-")) needs.push(timeForSweeps);
    scenarios.push({
      file: file.replaceAll(path.sep, "/"),
      mode: modeOf(scenario),
      module,
      needs,
      head: contents.slice(0, insertionIndex),
      text: contents.slice(insertionIndex),
    });
  }
  return scenarios.sort((a, b) => (a.file + a.mode).localeCompare(b.file + b.mode, "en"));
};
