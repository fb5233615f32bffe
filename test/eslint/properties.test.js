import assert from "node:assert/strict";
import { Linter } from "eslint";
import plugin from "object-size/eslint-plugin";
import { checkFixes, fixWith } from "../support/generated-programs.js";

describe("on generated programs", () => {
  const fix = fixWith(new Linter(), plugin.configs.recommended);

  it("a fix keeps each result, error, Proxy trap and comment", () => {
    checkFixes({ fix, runs: 250 });
  });

  for (const [mistake, pattern, replacement] of [
    ["drops a negation", "!Object.isEmpty", "Object.isEmpty"],
    ["puts a truth for a number", "Object.size", "!Object.isEmpty"],
    ["skips getters", "Object.values", "Object.keys"],
    ["loses a comment", "/* inside */", ""],
  ]) {
    it(`a fix that ${mistake} would be caught`, () => {
      const wrongFix = (code) => fix(code)?.replace(pattern, replacement);
      assert.throws(() => checkFixes({ fix: wrongFix, runs: 250 }), /Counterexample/);
    });
  }
});
