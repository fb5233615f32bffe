// The upgrade steps of CHANGELOG.md, on programs that were written for 0.1.0.
import assert from "node:assert/strict";
import { read } from "../support/files.js";
import { configWith, linters, projectWith } from "./lint-project.js";

const shown = (comment) => read("CHANGELOG.md").split(`// ${comment}\n`)[1].split("```")[0];

describe("upgrading to 0.2.0", () => {
  it("can replace Sugar's methods again", () => {
    const main = (ours) => `import "./sugar.cjs";
      import "${ours}";
      console.log(String(Object.isEmpty === (await import("object-size")).isEmpty));`;
    const { node, write } = projectWith(
      { "sugar.cjs": 'require("sugar").extend();', "main.mjs": main("object-size/auto") },
      ["sugar"],
    );
    assert.throws(() => node("main.mjs"), /already has another meaning/);
    write("replace-methods.mjs", shown("replace-methods.mjs"));
    write("main.mjs", main("./replace-methods.mjs"));
    assert.equal(node("main.mjs"), "true");
  });

  it("can fix to the global methods again", () => {
    const config = configWith("recommended");
    const { node, read, write } = projectWith({ "eslint.config.mjs": config, "a.js": "COUNT" });
    const fix = () => node(linters["ESLint 10"], "--fix", "a.js");
    assert.throws(fix, /"import" option/);
    assert.equal(read("a.js"), "Object.keys(o).length");
    write("eslint.config.mjs", config.replace("]", `, { rules: ${shown('in "rules"')} }]`));
    fix();
    assert.equal(read("a.js"), "Object.size(o)");
  });
});
