// What typescript-eslint's rules say of our types, as docs/api.md describes it.
import assert from "node:assert/strict";
import plugin from "@typescript-eslint/eslint-plugin";
import parser from "@typescript-eslint/parser";
import { Linter } from "eslint";
import { app, write } from "./app.js";

const header = `import "object-size/auto"; import { isEmpty } from "object-size";
  declare const list: object[], rights: Rights, literal: { has: true; delete: false };
  interface Rights { has: boolean; delete: boolean }`;

const reported = {
  "list.filter(Object.isEmpty)": "unbound-method",
  "Object.size(new WeakSet())": "no-deprecated",
  "isEmpty(new Map())": "no-deprecated",
};
const accepted = [
  "list.filter((o) => Object.isEmpty(o))",
  "list.filter(isEmpty)",
  "Object.size(rights)",
  "isEmpty(rights)",
  "Object.isEmpty(literal)",
];

describe("typescript-eslint", () => {
  it("reports an unbound method and a collection, but no plain data", () => {
    const text = [header, ...Object.keys(reported), ...accepted].join("\n");
    const file = write("linted.mts", text);
    const compilerOptions = { strict: true, module: "nodenext", types: [] };
    const project = write("linted.json", JSON.stringify({ compilerOptions, files: [file] }));
    const config = {
      files: ["*.mts"],
      plugins: { ts: plugin },
      languageOptions: { parser, parserOptions: { project } },
      rules: { "ts/unbound-method": "error", "ts/no-deprecated": "error" },
    };
    const found = new Linter({ cwd: app })
      .verify(text, config, file)
      .map(({ line, ruleId }) => [text.split("\n")[line - 1], ruleId.replace("ts/", "")]);
    assert.deepEqual(found, Object.entries(reported));
  });
});
