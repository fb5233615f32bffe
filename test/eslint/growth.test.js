// The rule's work must grow in step with a file. Work is counted in reads of the syntax tree, which,
// unlike time, is the same on every run.
import assert from "node:assert/strict";
import { Linter } from "eslint";
import plugin from "object-size/eslint-plugin";
import { expand } from "./support/rule-cases.js";

/** How often a node's `type` or `range`, or a reference's `identifier` or `isWrite`, is read. */
const readsToFix = (code, form, filename) => {
  let reads = 0;
  const watch = (object, ...keys) => {
    for (const key of keys) {
      const value = object[key];
      Object.defineProperty(object, key, { get: () => (reads++, value) });
    }
  };
  const create = ({ sourceCode }) => {
    const references = sourceCode.scopeManager.scopes.flatMap((scope) => scope.references);
    for (const reference of references) watch(reference, "identifier", "isWrite");
    return { "*": (node) => watch(node, "type", "range") };
  };
  const watcher = { plugins: { a: { rules: { watch: { create } } } }, rules: { "a/watch": 2 } };
  const config = [watcher, plugin.configs[form]];
  assert.deepEqual(new Linter().verifyAndFix(expand(code), config, filename).messages, []);
  return reads;
};

const shapes = {
  statements: (n) => `f(COUNT, !COUNT, "${n}");`,
  functions: (n) => `function f${n}(o) { return COUNT + f0(!COUNT); }`,
  variables: (n) => `const a${n} = require("a"), b${n} = COUNT;`,
};

describe("ten times the uses", () => {
  it("get no more than ten times the text in their fixes", () => {
    const [few, many] = [100, 1000].map((count) =>
      new Linter()
        .verify(expand("COUNT;\n").repeat(count), plugin.configs.library, "a.mjs")
        .reduce((sum, { fix }) => sum + (fix?.text.length ?? 0), 0),
    );
    assert.ok(few > 0 && many <= 10 * few, `${few} characters became ${many}`);
  });

  for (const [form, filename] of [
    ["recommended", "a.mjs"],
    ["library", "a.mjs"],
    ["library", "a.cjs"],
  ]) {
    for (const [shape, line] of Object.entries(shapes)) {
      it(`take about ten times the work: configs.${form}, on ${shape} in ${filename}`, () => {
        const [few, many] = [20, 200].map((length) =>
          readsToFix(Array.from({ length }, (_, n) => line(n)).join("\n"), form, filename),
        );
        assert.ok(many < 11 * few, `${few} reads became ${many}`);
      });
    }
  }
});
