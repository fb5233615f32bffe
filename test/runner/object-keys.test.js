// Whether a failure is the implementation's, or one that the engine's Object.keys has too.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { compareWithObjectKeys, fromObjectKeys } from "../../runner/core/object-keys.ts";
import { endMarker } from "../../runner/core/program.ts";
import { harness } from "../../runner/hosts/harness.ts";
import { readHarness, readScenarios } from "../../runner/suite.ts";
import { ourSuite } from "../../test262/generator/layout.ts";
import { allFailures, suite } from "../support/realm.js";
import { folder, runWith, save } from "../support/commands.js";

describe("the methods made from Object.keys", () => {
  it("pass the plain tests, so a failure on them is the engine's", async () => {
    const plain = suite.filter(({ file }) => file.startsWith("test/built-ins/"));
    assert.deepEqual(await allFailures(`(function () {${fromObjectKeys()}})()`, plain), []);
  });

  /** The environment of a Node whose every context has first run this code. */
  const nodeWith = (faults) => {
    const patch = `const vm = require("node:vm"), { createContext } = vm;
      vm.createContext = (global) => {
        vm.runInContext(${JSON.stringify(faults)}, createContext(global));
        return global;
      };`;
    const file = path.join(folder, save("faults.cjs", patch));
    return { NODE_OPTIONS: `--require ${JSON.stringify(file)}` };
  };

  it("show that the engine is at fault for a failure of our polyfill", () => {
    const env = nodeWith(`{
      const { keys } = Object;
      Object.keys = (o) => (o instanceof Date ? ["time"] : keys(o));
    }`);
    const { status, stdout } = runWith(env, "size/slots-date.js");
    assert.equal(status, 1);
    assert.match(stdout, /portable build\)\n.*\n.* so the engine is at fault, not the polyfill\./);
  });

  it("are tried on each test that fails with --native, which stays failed", () => {
    // Its Object.keys mishandles strings, and its size counts Symbols.
    const env = nodeWith(`const { keys, getOwnPropertySymbols } = Object;
      Object.keys = (o) => (typeof o === "string" ? [] : keys(o));
      Object.size = (o) => Object.keys(o).length + getOwnPropertySymbols(o).length;`);
    const files = ["ordinary-empty", "ordinary-symbol-keys", "primitive-string"];
    const paths = files.map((name) => `size/${name}.js`);
    const { status, stdout } = runWith(env, "--native", "--json=native.json", ...paths);

    assert.equal(status, 1);
    assert.match(stdout, /symbol-keys.*\n.*\n.*Object\.keys, the test passes/);
    assert.match(stdout, /primitive-string.*\n.*\n.*Object\.keys, it fails in the same way/);
    assert.match(stdout, /, 2 of them on Object\.keys too\n2 passed, 4 failed\n$/);
    const [{ tests }] = JSON.parse(fs.readFileSync(path.join(folder, "native.json")));
    const strict = tests.filter(({ mode }) => mode === "strict");
    assert.deepEqual(
      strict.map(({ outcome, withObjectKeys }) => [outcome, withObjectKeys]),
      [
        ["passed", undefined],
        ["failed", { outcome: "passed" }],
        ["failed", { outcome: "failed", reason: strict[2].reason }],
      ],
    );
  });

  it("can be tried in one mode of a file alone", async () => {
    const scenarios = (await readScenarios()).filter(({ file }) => file.endsWith("size/name.js"));
    const [sloppy, strict] = scenarios.map(({ file, mode }) => ({ file, mode, reason: "Wrong" }));
    const verdicts = [
      { ...sloppy, outcome: "passed" },
      { ...strict, outcome: "failed" },
    ];
    const host = harness("node")(process.execPath, [], ourSuite.includes);
    assert.deepEqual(
      await compareWithObjectKeys(host, { scenarios, harness: readHarness() }, verdicts, 60_000),
      [verdicts[0], { ...verdicts[1], withObjectKeys: { outcome: "passed" } }],
    );
  });
});

describe("a built-in's verdict", () => {
  const scenario = { file: "test/size/name.js", mode: "strict" };
  const ended = { output: endMarker };
  const threw = { output: "", error: "Wrong" };

  /** The outcomes after a comparison in which the test and the loading of the methods end so. */
  const outcomes = async (verdict, test, load = ended) => {
    const host = async function* ({ scenarios: [it] }) {
      const seen = it === scenario ? test : load;
      if (seen) yield { scenario: it, ...seen };
    };
    const verdicts = [{ ...scenario, ...verdict }];
    const [compared] = await compareWithObjectKeys(host, { scenarios: [scenario] }, verdicts);
    return [compared.outcome, compared.withObjectKeys?.outcome];
  };

  for (const [there, seen, expected] of [
    ["throws", [threw], ["expected failure", "failed"]],
    ["passes", [ended], ["failed", "passed"]],
    ["hangs", [{ ...threw, timedOut: true }], ["failed", "failed"]],
    ["ends the engine", [{ output: "" }], ["failed", "failed"]],
    ["is never reported", [undefined], ["failed", "skipped"]],
    ["cannot replace the methods", [threw, threw], ["failed", "skipped"]],
  ]) {
    it(`is "${expected[0]}" for a listed test that ${there} on Object.keys`, async () => {
      assert.deepEqual(await outcomes({ outcome: "expected failure" }, ...seen), expected);
    });
  }

  it("is not asked of a polyfill's expected failure", async () => {
    const verdicts = [{ ...scenario, outcome: "expected failure" }];
    const args = [assert.fail, { scenarios: [scenario] }, verdicts, 1, { polyfill: true }];
    assert.deepEqual(await compareWithObjectKeys(...args), verdicts);
  });

  for (const kind of ["wrongly listed", "not run"]) {
    it(`gets no second run for "${kind}"`, async () => {
      const verdict = { outcome: "failed", kind };
      assert.deepEqual(await outcomes(verdict, threw), ["failed", undefined]);
    });
  }
});
