// The rule's work must grow in step with a file. Work is counted in reads of the syntax tree, which,
// unlike time, is the same on every run.
import assert from "node:assert/strict";
import { Linter } from "eslint";
import plugin from "object-size/eslint-plugin";
import { configOf } from "./support/forms.js";
import { expand } from "./support/rule-cases.js";

/** How often a node's `type` or `range`, or one of three fields of a reference, is read. */
const readsBy = (lint) => {
  let reads = 0;
  const watch = (object, ...keys) => {
    for (const key of keys) {
      const value = object[key];
      Object.defineProperty(object, key, { get: () => (reads++, value) });
    }
  };
  const create = ({ sourceCode }) => {
    const references = sourceCode.scopeManager.scopes.flatMap((scope) => scope.references);
    for (const reference of references) watch(reference, "identifier", "isWrite", "writeExpr");
    for (const { target, phase } of sourceCode.traverse()) {
      if (phase === 1 && target.type) watch(target, "type", "range");
    }
    return {};
  };
  const watcher = { plugins: { a: { rules: { watch: { create } } } }, rules: { "a/watch": 2 } };
  lint(watcher);
  return reads;
};

const assertLinear = (line, lint) => {
  const [few, many] = [20, 200].map((length) => {
    const code = expand(Array.from({ length }, (_, n) => line(n)).join("\n"));
    return readsBy((watcher) => lint(code, watcher, length));
  });
  assert.ok(many < 11 * few, `${few} reads became ${many}`);
};

const shapes = {
  statements: (n) => `f(COUNT, !COUNT, "${n}");`,
  functions: (n) => `function f${n}(o) { return COUNT + f0(!COUNT); }`,
  methods: (n) => `const a${n} = { m${n}: () => COUNT }; f(\`\${file.m${n}}\`);`,
  variables: (n) => `const a${n} = require("a"), b${n} = COUNT;`,
};

const loopShapes = {
  "one key": "for (k in o) return;",
  "one key that each declares": "for (var j in o) return;",
  "one counter": "for (const j in o.a) n++;",
  "one hasOwn": "for (k in o) if (has.call(o, k)) n++;",
  "one key that others read": "for (k in o) n++; for (k in o) f(k);",
};

describe("ten times the uses", () => {
  for (const form of ["library", "recommended"]) {
    it(`get no more than ten times the text in their edits: ${form}`, () => {
      const [few, many] = [100, 1000].map((count) =>
        new Linter()
          .verify(expand("COUNT;\n").repeat(count), plugin.configs[form], "a.mjs")
          .flatMap((message) => [message, ...(message.suggestions ?? [])])
          .reduce((sum, { fix }) => sum + (fix?.text.length ?? 0), 0),
      );
      assert.ok(few > 0 && many <= 10 * few, `${few} characters became ${many}`);
    });
  }

  for (const [form, filename] of [
    ["global", "a.mjs"],
    ["library", "a.mjs"],
    ["library", "a.cjs"],
  ]) {
    for (const [shape, line] of Object.entries(shapes)) {
      it(`take about ten times the work: ${form}, on ${shape} in ${filename}`, () =>
        assertLinear(line, (code, watcher) => {
          const config = [watcher, configOf(plugin, form)];
          assert.deepEqual(new Linter().verifyAndFix(code, config, filename).messages, []);
        }));
    }
  }

  for (const [shape, line] of Object.entries(loopShapes)) {
    it(`take about ten times the work: loops with ${shape}`, () =>
      assertLinear(
        () => line,
        (code, watcher, length) => {
          const rules = { "object-size/prefer-object-size": ["error", { loops: true }] };
          const program = `function g(o, k, n) { const has = {}.hasOwnProperty; ${code} }`;
          const config = [watcher, plugin.configs.recommended, { rules }];
          assert.equal(new Linter().verify(program, config, "a.mjs").length, length);
        },
      ));
  }
});
