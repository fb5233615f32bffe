// The first config and commands of docs/lint-rule.md, on a project whose files start in many ways.
import assert from "node:assert/strict";
import vm from "node:vm";
import { expand } from "../eslint/support/rule-cases.js";
import { installed, linters, page, projectWith } from "./lint-project.js";

const print = "const o = { a: 1 };\nconsole.log(`${COUNT} ${COUNT === 0}`);";
const commonJs = `module.exports = {};\n${print}`;

/** Each is a program of its own, which nothing prepares for. */
const tools = {
  "gulpfile.js": commonJs,
  "karma.conf.js": commonJs,
  ".storybook/main.js": commonJs,
  "scripts/postinstall.js": `require("node:fs");\n${print}`,
};
const sources = {
  "src/count.js": "exports.count = (o) => COUNT;",
  "src/main.mjs": `import "./page.mjs";\n${print}`,
  "src/page.mjs": print,
};
const workers = { "public/sw.js": print, "src/worker.js": print };
const othersCode = {
  "node_modules/dependency/index.js": commonJs,
  "src/node_modules/dependency/index.js": commonJs,
  "vendor/library.js": commonJs,
  "src/vendor/library.js": commonJs,
};

describe("the first route of docs/lint-rule.md", () => {
  const [, configFile, config] = /```\w+\n\/\/ (.+)\n([^]+?)```/.exec(page);
  let project;

  const assertAllRun = () => {
    const { node, read } = project;
    for (const file of Object.keys({ ...tools, ...othersCode })) {
      assert.equal(node(file), "1 false", file);
    }
    assert.equal(node("src/main.mjs"), "1 false\n1 false");
    for (const file of Object.keys(workers)) {
      const printed = [];
      vm.runInNewContext(read(file), { console: { log: (line) => printed.push(line) } });
      assert.deepEqual(printed, ["1 false"], file);
    }
    node(installed("vitest/vitest.mjs"), "run", "--globals");
  };

  const changedAmong = (files) =>
    Object.keys(files).filter((file) => project.read(file) !== expand(files[file]));

  before(() => {
    project = projectWith({
      ...tools,
      ...sources,
      ...workers,
      "src/count.test.mjs": `import { count } from "./count.js";
        test("count", () => expect(count({ a: 1 })).toBe(1));`,
      // The project's own config, with the page's entries added. It has no .gitignore.
      [configFile]: config.replace("{", '{ "ignorePatterns": ["vendor/"],'),
    });
    // After npm's install, which removes what it does not know.
    for (const [file, text] of Object.entries(othersCode)) project.write(file, text);
    project.follow("oxlint");
  });

  it("fixes every module in the folder that it names, and nothing else", () => {
    const all = { ...tools, ...sources, ...workers, ...othersCode };
    assert.deepEqual(changedAmong(all), Object.keys(sources));
    for (const file of Object.keys(sources)) assert.doesNotMatch(project.read(file), /Object\./);
  });

  it("leaves every file running, with no set-up", assertAllRun);

  it("leaves them running when the whole project is named", () => {
    const flags = /^npx oxlint (.+) src$/m.exec(page)[1].split(" ");
    const fix = () => project.node(linters.oxlint, ...flags, ".", ".storybook");
    // The workers' uses stay, and are reported.
    for (let run = 0; run < 2; run++) assert.throws(fix, /classic script/);
    assert.deepEqual(changedAmong({ ...tools, ...workers, ...othersCode }), Object.keys(tools));
    assertAllRun();
  });
});
