import assert from "node:assert/strict";
import { Linter } from "eslint";
import plugin from "object-size/eslint-plugin";
import { configOf } from "./support/forms.js";
import { checkFixes, fixWith } from "./support/generated-programs.js";

const forms = {
  global: [
    ["drops a negation", "!Object.isEmpty", "Object.isEmpty"],
    ["puts a truth for a number", "Object.size", "!Object.isEmpty"],
    ["skips getters", "Object.values", "Object.keys"],
    ["loses a comment", "/* inside */", ""],
  ],
  library: [
    ["forgets the import", /^const .*/, ""],
    ["relies on a shim", /\bsize\(/, "Object.size("],
    ["imports under a name that is taken", /size: objectSize|objectSize/g, "size"],
    ["hides a global", /isEmpty: objectIsEmpty|objectIsEmpty/g, "isEmpty"],
  ],
};

for (const [form, mistakes] of Object.entries(forms)) {
  describe(`the ${form} form on generated programs`, () => {
    const isLibrary = form === "library";
    const fix = fixWith(new Linter(), configOf(plugin, form), isLibrary ? "a.cjs" : "a.mjs");

    it("keeps each result, error, Proxy trap and comment", () => {
      checkFixes({ fix, isLibrary, runs: 250 });
    });

    for (const [mistake, pattern, replacement] of mistakes) {
      it(`would be caught with a fix that ${mistake}`, () => {
        const wrongFix = (code) => fix(code)?.replace(pattern, replacement);
        assert.throws(() => checkFixes({ fix: wrongFix, isLibrary, runs: 250 }), /Counterexample/);
      });
    }
  });
}
