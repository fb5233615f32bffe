import assert from "node:assert/strict";
import { engines } from "../../scripts/conformance/engines.ts";
import { probes } from "../../scripts/conformance/core/features.ts";
import { timeForLongTests } from "../../scripts/conformance/core/skips.ts";
import { expectedFailures, readScenarios } from "../../scripts/conformance/suite.ts";
import { expandTemplates } from "../../scripts/conformance/templates.ts";
import { isListed } from "../../scripts/conformance/core/verdict.ts";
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

  it("is at most 12,500 lines, so that test262's maintainers could review it", () => {
    const text = [...files, "test262/harness/keyCountSweep.js"].map((file) => read(file)).join("");
    const lines = text.match(/\n/g).length;
    assert.ok(lines <= 12500, `${lines} lines`);
  });

  it("needs only features that the runner can probe", async () => {
    const needs = new Set(scenarios.flatMap(({ needs }) => needs));
    const unknown = [...needs].filter((name) => !(name in probes));
    assert.deepEqual(unknown.sort(), ["Object.isEmpty", "Object.size", timeForLongTests]);
  });

  it("gives every assertion a message", async () => {
    const { parseAst } = await import("rollup/parseAst");
    for (const file of files) {
      const text = read(file);
      JSON.stringify(parseAst(text), (_, node) => {
        const callee = node?.callee && text.slice(node.callee.start, node.callee.end);
        if (/^assert\b[.\w]*$/.test(callee)) {
          assert.equal(
            node.arguments.length,
            assertionArity[callee.slice(6)],
            `${file}: ${callee}`,
          );
        }
        return typeof node === "bigint" ? undefined : node;
      });
    }
  });

  it("fails in every file without the polyfill", async () => {
    assert.equal((await allFailures("")).length, suite.length);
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

  // Without shortcuts, the bindings differ in two operations that the plain tests cover, so the
  // sweeps run on one, and on the method that shows the whole count. builds.test.js runs everything
  // on both, with the shortcuts.
  const intrinsics = [...new Set([...plainTests, ...testsOf("size")])];
  for (const [binding, tests] of Object.entries({ "es-abstract": plainTests, intrinsics })) {
    it(`passes with the ${binding} binding and no shortcuts`, async () => {
      assert.doesNotMatch(withoutShortcuts[binding], /isProxy|typeof obj === "string"/);
      assert.deepEqual(await allFailures(withoutShortcuts[binding], tests), []);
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
