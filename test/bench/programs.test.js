// What the docs say of the whole programs, given made-up records.
import assert from "node:assert/strict";
import { range } from "es-toolkit";
import { programHeadlines, programParts } from "../../bench/programs/tables.ts";
import { read } from "../support/files.js";

const stamp = { date: "2000-01-01", commit: "1234abc", machine: "a machine", engine: "V8 1" };
const library = (after) => ({
  ...stamp,
  release: "1.0",
  counterRelease: "2.0",
  calls: 1,
  instructions: { before: 200, after, counter: 100 },
  bytes: { before: 100, after: 90 },
  // The ratios are 61% to 97%, out of order, and one stall.
  milliseconds: [[100, 900], ...range(19).map((i) => [200, 122 + 4 * ((i * 7) % 19)])],
});
const records = {
  "programs/v8/n3": library(150),
  "programs/quickjs/n3": library(204),
  "programs/v8/rtk-query": library(210),
  "programs/v8/ajv": { ...stamp, calls: 1, instructions: { before: 1000, after: 980 } },
  "programs/v8/prettier": { ...stamp, calls: 0, instructions: { before: 1000, after: 1003 } },
};
const readRecord = (name) => records[name];

describe("the whole programs' tables", () => {
  const parts = programParts(readRecord);
  const has = (part, text) => assert.ok(part.includes(text), `No "${text}" in:\n${part}`);

  it("give each time an interval, which one stall does not move", () => {
    has(parts.libraries, "| N3 | V8 | -25% | -20% (-29% to -11%) | -10% | -50% |");
    has(parts["programs-on-v8"], "| N3 1.0 | -25% | -50% (2.0) |");
  });

  it("show what a program that makes no call pays, and what was not run", () => {
    has(parts["other-programs"], "| Prettier (no calls) | not run | not run | +0.3% | not run |");
    has(parts["other-programs"], "| Ajv | not run | not run | -2% |");
    has(parts.libraries, "| N3 | SpiderMonkey | not run |");
    has(parts["programs-on-v8"], "| OpenTelemetry | not run | not run |");
  });

  it("have headlines with the range over the engines", () => {
    const [openTelemetry, n3, rtkQuery, others] = programHeadlines(readRecord);
    assert.equal(openTelemetry, "OpenTelemetry on V8: not run.");
    has(n3, "N3 runs 25% fewer instructions on V8.");
    has(n3, "(not run on SpiderMonkey and JavaScriptCore): -25% to +2%, and in time -20%.");
    has(rtkQuery, "runs 5% more instructions");
    has(others, "-2% to +0.3%");
  });
});

it("the whole programs' lockfile names no registry", () => {
  assert.doesNotMatch(read("bench/programs/package-lock.json"), /"resolved"/);
});
