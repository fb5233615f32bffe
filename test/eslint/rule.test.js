import assert from "node:assert/strict";
import { RuleTester } from "eslint";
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
    assert.deepEqual(plugin.meta, { name, version });
  });

  it("names the version that it needs to an ESLint with no context.sourceCode", () => {
    const { create } = plugin.rules["prefer-object-size"];
    assert.throws(() => create({ options: [] }), /needs ESLint 8\.40 or later/);
  });
});
