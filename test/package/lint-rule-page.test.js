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
    .map((row) => row.match(/(?<=\| `).+?(?=`)/g).map((code) => code.replaceAll("\\|", "|")));
};

const lint = (code) => {
  const config = {
    ...plugin.configs.recommended,
    languageOptions: { parser, sourceType: "script" },
  };
  const { output, messages } = new Linter().verifyAndFix(code, config);
  return { output, left: messages.map((it) => (it.suggestions ? "suggestion" : it.ruleId)) };
};

describe("docs/lint-rule.md", () => {
  for (const [code, output] of rowsUnder("What it fixes")) {
    it(`fixes ${code}`, () => assert.deepEqual(lint(code), { output, left: [] }));
  }
  for (const [code] of rowsUnder("What it only suggests")) {
    const left = ["suggestion"];
    it(`only suggests ${code}`, () => assert.deepEqual(lint(code), { output: code, left }));
  }
  for (const [code] of rowsUnder("What it reports without fixing")) {
    const left = ["object-size/prefer-object-size"];
    it(`only reports ${code}`, () => assert.deepEqual(lint(code), { output: code, left }));
  }
  for (const [code] of rowsUnder("What it leaves alone")) {
    it(`leaves ${code}`, () => assert.deepEqual(lint(code), { output: code, left: [] }));
  }
});
