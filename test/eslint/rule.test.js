import assert from "node:assert/strict";
import { Linter, RuleTester } from "eslint";
import { defineConfig } from "eslint/config";
import plugin from "object-size/eslint-plugin";
import { require } from "../../scripts/lib/project.ts";
import { read } from "../support/files.js";
import { library } from "./support/library-cases.js";
import { javascript, onlyJavascript } from "./support/rule-cases.js";

for (const cases of [javascript, onlyJavascript, library]) {
  new RuleTester().run("prefer-object-size", plugin.rules["prefer-object-size"], cases);
}

describe("with no import option", () => {
  const rule = "object-size/prefer-object-size";
  for (const [name, config] of Object.entries({
    "configs.recommended": plugin.configs.recommended,
    "the bare rule": { plugins: { "object-size": plugin }, rules: { [rule]: "error" } },
    "another option": [plugin.configs.recommended, { rules: { [rule]: [2, { loops: true }] } }],
  })) {
    it(`${name} fixes nothing, and names the option`, () => {
      for (const { code, filename, languageOptions = {} } of [
        ...javascript.invalid,
        ...library.invalid,
      ]) {
        const configs = [config, { languageOptions }].flat();
        const options = { filename, allowInlineConfig: false };
        const { fixed, messages } = new Linter().verifyAndFix(code, configs, options);
        assert.equal(fixed, false, code);
        const reports = messages.filter(({ ruleId }) => ruleId === rule);
        assert.ok(reports.length > 0, code);
        for (const { message } of reports) assert.match(message, /"import" option/, code);
      }
    });

    it(`${name} suggests the import`, () => {
      const code = "export default Object.keys(o).length;";
      const [{ desc, fix }] = new Linter().verify(code, config)[0].suggestions;
      assert.equal(desc, "Import from object-size, and replace with size().");
      assert.equal(
        code.slice(0, fix.range[0]) + fix.text + code.slice(fix.range[1]),
        'import { size } from "object-size";\n\nexport default size(o);',
      );
    });
  }
});

describe("the plugin", () => {
  it("is one object for import and require, so that configs can mix them", () => {
    const required = require("object-size/eslint-plugin");
    const configs = [plugin.configs.recommended, required.configs.library];
    assert.equal(new Linter().verify("Object.keys(o).length", configs).length, 1);
  });

  it("still fixes a use that comes after many suggestions", () => {
    const code = `${"Object.values(o).length;".repeat(200)} Object.keys(o).length;`;
    const { output } = new Linter().verifyAndFix(code, plugin.configs.library, "a.mjs");
    assert.match(output, / size\(o\);$/);
  });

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
