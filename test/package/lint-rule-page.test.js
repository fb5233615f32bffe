import assert from "node:assert/strict";
import parser from "@typescript-eslint/parser";
import { Linter } from "eslint";
import { read } from "../support/files.js";
import { plugin } from "./installed-plugin.js";

/** The code in each row of the table under a heading. */
const rowsUnder = (heading) => {
  const section = read("docs/lint-rule.md").split(`## ${heading}\n`)[1].split("\n## ")[0];
  return section
    .match(/^\| `.+/gm)
    .map((row) => row.match(/(?<=[|,] `).+?(?=`)/g).map((code) => code.replaceAll("\\|", "|")));
};

const countsUnder = (heading) =>
  rowsUnder(heading)
    .flat()
    .filter((code) => code.includes(".length"));

const lint = (code, options = {}) => {
  const config = {
    ...plugin.configs.recommended,
    rules: { "object-size/prefer-object-size": ["error", { import: false, ...options }] },
    languageOptions: { parser, sourceType: "script" },
  };
  return new Linter().verifyAndFix(code, config);
};

const outcome = (code) => {
  const { output, messages } = lint(code);
  return { output, left: messages.map((it) => (it.suggestions ? "suggestion" : it.ruleId)) };
};

describe("docs/lint-rule.md", () => {
  for (const [code, output] of rowsUnder("What it fixes")) {
    it(`fixes ${code}`, () => assert.deepEqual(outcome(code), { output, left: [] }));
  }
  for (const code of countsUnder("What it only suggests")) {
    const left = ["suggestion"];
    it(`only suggests ${code}`, () => assert.deepEqual(outcome(code), { output: code, left }));
  }
  for (const [loop, suggestion] of rowsUnder("Loops")) {
    it(`suggests ${suggestion}`, () => {
      const inFunction = (body) => `function f(o) { let n = 0; ${body} return n; }`;
      const code = inFunction(loop);
      const { output, messages } = lint(code, { loops: true });
      const { range, text } = messages[0].suggestions[0].fix;
      assert.equal(output, code);
      assert.equal(code.slice(0, range[0]) + text + code.slice(range[1]), inFunction(suggestion));
    });
  }
  for (const [code] of rowsUnder("What it reports without fixing")) {
    const left = ["object-size/prefer-object-size"];
    it(`only reports ${code}`, () => assert.deepEqual(outcome(code), { output: code, left }));
  }
  for (const code of countsUnder("What it leaves alone")) {
    it(`leaves ${code}`, () => assert.deepEqual(outcome(code), { output: code, left: [] }));
  }
});
