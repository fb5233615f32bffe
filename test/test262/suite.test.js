import assert from "node:assert/strict";
import vm from "node:vm";
import { engines } from "../../runner/engines.ts";
import { probes } from "../../runner/core/features.ts";
import { timeForLongTests } from "../../runner/core/skips.ts";
import { expectedFailures, readHarness, readScenarios } from "../../runner/suite.ts";
import { ourIncludes } from "../../test262/generator/layout.ts";
import { expandTemplates } from "../../test262/generator/templates.ts";
import { isListed } from "../../runner/core/verdict.ts";
import { inProject } from "../../scripts/lib/project.ts";
import { filesIn, read } from "../support/files.js";
import { allFailures, plainTests, suite, testsOf } from "../support/realm.js";
import { withoutShortcuts } from "../support/without-shortcuts.js";

const files = filesIn("test262/test").map((file) => inProject("test262/test", file));
const scenarios = await readScenarios();
const assertionArity = { "": 2, ".sameValue": 3, ".notSameValue": 3, ".throws": 3 };

describe("the conformance suite", () => {
  it("is current: run `npm run generate` if not", async () => {
    const expected = await expandTemplates();
    assert.deepEqual(files, [...expected.keys()].sort());
    for (const [file, contents] of expected) assert.equal(read(file), contents);
  });

  it("needs only features that the runner can probe", async () => {
    const needs = new Set(scenarios.flatMap(({ needs }) => needs));
    const unknown = [...needs].filter((name) => !(name in probes));
    assert.deepEqual(unknown.sort(), ["Object.isEmpty", "Object.size", timeForLongTests]);
  });

  it("gives every assertion a message, which names the method under test", async () => {
    const { parseAst } = await import("rollup/parseAst");
    for (const file of files) {
      const text = read(file);
      const method = /^features: \[(Object\.\w+)/m.exec(text)?.[1] ?? "";
      const source = ({ start, end }) => text.slice(start, end);
      JSON.stringify(parseAst(text), (_, node) => {
        const callee = node?.callee && source(node.callee);
        if (/^assert\b[.\w]*$/.test(callee)) {
          const place = `${file}: ${source(node)}`;
          assert.equal(node.arguments.length, assertionArity[callee.slice(6)], place);
          const message = node.arguments.at(-1);
          const code =
            message.type === "Identifier"
              ? text.split(`var ${message.name} =`)[1]?.split(";")[0]
              : source(message);
          assert.ok(code?.includes(method), place);
        }
        return typeof node === "bigint" ? undefined : node;
      });
    }
  });

  it("has a test for each of our includes", () => {
    assert.deepEqual(filesIn("test262/test/harness"), ourIncludes());
  });

  // A birth that throws is left out as unsupported, which would also hide a typing error.
  it("leaves out only the births that Node 20 lacks", () => {
    const includes = ["keyCountChecks.js", "keyCountWalker.js", "keyCountBirths.js"];
    const code = `${readHarness(undefined, includes)} keyCountBirths("size", 0).lacking`;
    const newer = /groupBy|withResolvers|toArray|\(\?<a>c\)/;
    const lacking = [...vm.runInNewContext(code, { structuredClone })];
    assert.deepEqual(
      lacking.filter((birth) => !newer.test(birth)),
      [],
    );
  });

  it("runs a module once and unchanged, as test262 does", () => {
    const modules = scenarios.filter(({ module }) => module);
    const flagged = files.filter((file) => read(file).includes("flags: [module]"));
    assert.equal(modules.length, flagged.length);
    for (const { file, mode, head, text } of modules) {
      assert.equal(mode, "strict");
      assert.doesNotMatch(head + text, /^"use strict"/);
      assert.ok(read("test262", file).endsWith(text));
      assert.ok(suite.some((it) => it.file === file));
    }
  });

  it("fails in every file without the polyfill, but for the tests of the includes", async () => {
    const failed = (await allFailures("")).map((failure) => failure.split(":")[0]);
    assert.deepEqual(
      suite.map(({ file }) => file).filter((file) => !failed.includes(file)),
      ourIncludes().map((name) => `test/harness/${name}`),
    );
  });

  it("has no isEmpty file that expects only false", async () => {
    // A module can import only itself here, so its one namespace either has keys or has none.
    const tests = testsOf("isEmpty").filter(({ file }) => !file.includes("namespace"));
    const failingIfAlways = async (answer) => {
      const prelude = `{
        const { keys } = Object;
        Object.defineProperty(Object, "isEmpty", {
          value: { isEmpty: (obj) => (keys(obj), ${answer}) }.isEmpty, writable: true, configurable: true,
        });
      }`;
      return (await allFailures(prelude, tests)).map((failure) => failure.split(":")[0]);
    };
    const expectTrue = await failingIfAlways(false);
    const expectFalse = await failingIfAlways(true);
    assert.notDeepEqual(expectFalse, []);
    assert.deepEqual(
      expectFalse.filter((file) => !expectTrue.includes(file)),
      [],
    );
  });

  // Without shortcuts, the builds differ in two operations that the plain tests cover, so the
  // sweeps run on one, and on the method that shows the whole count. builds.test.js runs everything
  // on both, with the shortcuts.
  const portable = [...new Set([...plainTests, ...testsOf("size")])];
  for (const [build, tests] of Object.entries({ node: plainTests, portable })) {
    it(`passes with the ${build} build and no shortcuts`, async () => {
      assert.doesNotMatch(withoutShortcuts[build], /isProxy|typeof obj === "string"/);
      assert.deepEqual(await allFailures(withoutShortcuts[build], tests), []);
    });
  }

  it("expects failures only of tests and engines that exist, each for a reason", () => {
    for (const entry of expectedFailures) {
      assert.ok(entry.reason);
      for (const name of entry.engines) assert.ok(name in engines, name);
      for (const test of entry.tests)
        assert.ok(
          scenarios.some(({ file }) => isListed([test], file)),
          test,
        );
    }
  });
});
