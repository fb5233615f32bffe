import assert from "node:assert/strict";
import { Linter, RuleTester } from "eslint";
import { defineConfig } from "eslint/config";
import plugin from "object-size/eslint-plugin";
import { read } from "../support/files.js";
import { library } from "./support/library-cases.js";
import { javascript, onlyJavascript } from "./support/rule-cases.js";

for (const cases of [javascript, onlyJavascript, library]) {
  new RuleTester().run("prefer-object-size", plugin.rules["prefer-object-size"], cases);
}

describe("the plugin", () => {
  it("has the package's name and version", () => {
    const { name, version } = JSON.parse(read("package.json"));
    assert.deepEqual(plugin.meta, { name, namespace: name, version });
  });

  it("can be turned off under another name", () => {
    const config = (rules) =>
      defineConfig({ plugins: { other: plugin }, extends: ["other/recommended"], rules });
    const lint = (rules) => new Linter().verify("Object.keys(o).length", config(rules));
    assert.equal(lint({}).length, 1);
    assert.deepEqual(lint({ "other/prefer-object-size": "off" }), []);
  });

  it("names the version that it needs to an ESLint with no context.sourceCode", () => {
    const { create } = plugin.rules["prefer-object-size"];
    assert.throws(() => create({ options: [] }), /8\.40/);
  });
});
