// What the docs say of the whole programs, given made-up records.
import assert from "node:assert/strict";
import { programHeadlines, programParts } from "../../bench/programs/tables.ts";
import { read } from "../support/files.js";

const stamp = { date: "2000-01-01", commit: "1234abc", machine: "a machine", engine: "V8 1" };
const measured = (before, after, counter) => ({
  ...stamp,
  release: "1.0",
  counterRelease: counter && "2.0",
  calls: 1,
  instructions: { before, after, counter },
  bytes: { before: 100, after: 90 },
});
const records = {
  "programs/v8/n3": measured([202e6, 200e6, 199e6], [151e6, 150e6, 150e6], [100e6, 100e6, 100e6]),
  "programs/quickjs/n3": measured([100e6], [95e6]),
  "programs/quickjs/rtk-query": measured([100e6], [50e6]),
  "programs/v8/ajv": measured([100e6], [102e6]),
  "programs/quickjs/ajv": { ...stamp, calls: 0 },
  "programs/v8/prettier": { ...stamp, calls: 0 },
};
const readRecord = (name) => records[name];

describe("the whole programs' tables", () => {
  const { programs, "programs-on-v8": onV8 } = programParts(readRecord);
  const has = (part, text) => assert.ok(part.includes(text), `No "${text}" in:\n${part}`);

  it("compare medians, and give the spread of the scripts that were repeated", () => {
    has(programs, "| N3 | V8 | 200 | -25% | -50% | -10% |");
    has(programs, "typically differed by 0.67%, and at most by 1.50%");
    has(onV8, "| N3 1.0 | -25% | -50% (2.0) |");
  });

  it("tell what was not run from what made no call", () => {
    has(programs, "| N3 | SpiderMonkey | not run |");
    has(programs, "| Ajv | QuickJS | no calls |");
    has(programs, "\nPrettier never called the methods on V8.");
    assert.doesNotMatch(programs, /\| Prettier/);
    has(onV8, "| RTK Query | not run | not run |");
  });

  it("have headlines with the range over the engines", () => {
    const [openTelemetry, n3, , others] = programHeadlines(readRecord);
    assert.equal(openTelemetry, "OpenTelemetry on V8: not run.");
    has(n3, "N3 runs 25% fewer instructions on V8.");
    has(n3, "-25% to -5% (not run on SpiderMonkey and JavaScriptCore).");
    has(others, "at all: +2%");
  });
});

it("the whole programs' lockfile names no registry", () => {
  assert.doesNotMatch(read("bench/programs/package-lock.json"), /"resolved"/);
});
