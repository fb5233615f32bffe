// Whole projects, each with the tarball installed: set up as docs/lint-rule.md says, fixed and run.
import assert from "node:assert/strict";
import fs from "node:fs";
import * as docblock from "jest-docblock";
import { expand } from "../eslint/support/rule-cases.js";
import { read } from "../support/files.js";
import { exec } from "./app.js";
import {
  commandsWith,
  configWith,
  entryFor,
  globalOxlintConfig,
  installed,
  linters,
  page,
  projectWith,
  shown,
} from "./lint-project.js";

describe("a library, fixed with one line of config", () => {
  const sources = {
    "index.js": `import legacy from "./legacy/index.js";
      export const report = (o) => {
        const size = COUNT;
        return [size, COUNT === 0, COUNT > 1, !COUNT, legacy(o)];
      };`,
    "legacy/index.js": `#!/usr/bin/env node\r\n"use strict";\r\nmodule.exports = function (o) {
      return [this === undefined, COUNT ? COUNT : "none", ${Array(12).fill("COUNT")}];
    };`,
  };
  const others = {
    "package.json": '{ "type": "module" }',
    "legacy/package.json": "{}",
    "main.js": `import { report } from "./index.js";
      console.log([{}, { a: 1 }, { a: 1, b: 2 }].map(report), Object.getOwnPropertyNames(Object));`,
    "eslint.config.js": configWith("library"),
    ".oxlintrc.json": shown(".oxlintrc.json").replace('"error"', '"warn"'),
  };

  for (const [linter, runs] of [
    ["ESLint 9", 1],
    ["ESLint 10", 1],
    ["oxlint", 3],
  ]) {
    it(`gives the same output with no shim, after each run of ${linter}`, () => {
      const { node, read } = projectWith({ ...sources, ...others });
      const before = node("main.js");
      for (let run = 0; run < runs; run++) {
        node(linters[linter], "--fix", ...Object.keys(sources));
        assert.equal(node("main.js"), before);
      }
      for (const name of Object.keys(sources)) assert.doesNotMatch(read(name), /Object\./);
    });
  }

  it("leaves a classic script as it is, in a package of any type", () => {
    const script = "importScripts('a.js'); postMessage(COUNT);";
    const workers = ["esm/worker.js", "cjs/worker.js", "worker.js"];
    const { node, read } = projectWith({
      "eslint.config.mjs": configWith("library"),
      "esm/package.json": '{ "type": "module" }',
      "cjs/package.json": '{ "type": "commonjs" }',
      ...Object.fromEntries(workers.map((file) => [file, script])),
    });
    assert.throws(() => node(linters["ESLint 10"], "--fix"), /(prefer-object-size[^]*){3}/);
    for (const file of workers) assert.equal(read(file), expand(script));
  });

  it("leaves the scripts of an HTML page as they are, since they share their variables", () => {
    const html = '<script>\n  const a = require("a");\n  f(COUNT);\n</script>\n'.repeat(2);
    const plugins = '{ html: (await import("eslint-plugin-html")).default }';
    const { node, read, write } = projectWith({ "a.html": html }, ["eslint-plugin-html"]);
    const fix = (form) => {
      write("eslint.config.mjs", configWith(form, `{ files: ["*.html"], plugins: ${plugins} }`));
      node(linters["ESLint 10"], "--fix", "a.html");
    };
    assert.throws(() => fix("library"), /(prefer-object-size[^]*){2}/);
    assert.equal(read("a.html"), expand(html));
    fix("global");
    assert.equal(read("a.html"), html.replaceAll("COUNT", "Object.size(o)"));
  });

  it("keeps the docblock that Jest reads", () => {
    const { node, read } = projectWith({
      "eslint.config.mjs": configWith("library"),
      "a.test.cjs": "/** @group unit */\ntest('a', () => COUNT);",
    });
    node(linters["ESLint 10"], "--fix");
    assert.match(read("a.test.cjs"), /size\(o\)/);
    assert.deepEqual(
      { ...docblock.parse(docblock.extract(read("a.test.cjs"))) },
      { group: "unit" },
    );
  });

  for (const linter of ["ESLint 10", "oxlint"]) {
    it(`keeps TypeScript's CommonJS compiling, with its types, under ${linter}`, () => {
      const count = `const count = (o: object) => COUNT;
        // @ts-expect-error: a count is not any
        count({}).missing;`;
      const types = "export namespace Types { export type A = 1 }";
      const files = {
        "a.cts": `import fs = require("fs");\n${types}\n${count}`,
        "b.cts": `${count}\nmodule.exports = { count };`,
        "c.cts": `${count}\nexport = count;`,
        "d.ts": `const fs = require("fs");\n${types}\n${count}`,
      };
      const compilerOptions = {
        strict: true,
        noEmit: true,
        module: "nodenext",
        verbatimModuleSyntax: true,
        types: ["node"],
        skipLibCheck: true,
      };
      const { node, read } = projectWith(
        {
          ...files,
          "tsconfig.json": JSON.stringify({ compilerOptions }),
          "eslint.config.mjs": shown("eslint.config.mjs"),
          ".oxlintrc.json": others[".oxlintrc.json"],
        },
        ["@types/node", "@typescript-eslint/parser"],
      );
      node(linters[linter], "--fix", ...Object.keys(files));
      for (const name of Object.keys(files)) assert.doesNotMatch(read(name), /Object\.keys/);
      node(installed("typescript/bin/tsc"));
    });
  }

  it("is not fixed in a component under oxlint, which hides the template", () => {
    const component = "<script setup>COUNT</script><template>{{ size }}</template>";
    const { node, read } = projectWith({ ...others, "a.vue": component });
    assert.match(node(linters.oxlint, "--fix", "a.vue"), /prefer-object-size/);
    assert.equal(read("a.vue"), expand(component));
  });
});

const components = {
  "Form.vue": {
    packages: ["vue", "vue-eslint-parser"],
    source: `<script>
      export const count = (o) => COUNT;
      </script>
      <script setup>
      const { o } = defineProps({ o: Object, size: { default: "large" } });
      const isEmpty = COUNT === 0;
      </script>
      <template>
        <p v-if="COUNT > 1" :class="size">{{ COUNT }} errors</p>
        <p v-else-if="COUNT" v-show="!COUNT">{{ count(o) }} error</p>
        <i v-for="o in [{ a: 1 }, {}]" :title='COUNT'>{{ isEmpty }}</i>
      </template>`,
    renderer: `import { createSSRApp } from "vue";
      import { compileScript, parse } from "vue/compiler-sfc";
      import { renderToString } from "vue/server-renderer";
      const compile = (text) => compileScript(parse(text).descriptor, { id: "a", inlineTemplate: true }).content;
      const render = (component, props) => renderToString(createSSRApp(component, props));`,
  },
  "Form.svelte": {
    packages: ["svelte", "svelte-eslint-parser"],
    source: `<script>
      const { o, size = "large" } = $props();
      const none = $derived(COUNT === 0);
      </script>
      <script module>
      const isBlank = (o) => !COUNT;
      const count = (o) => COUNT;
      </script>
      {#if COUNT > 1}<p class={size}>{COUNT} errors</p>
      {:else if COUNT}<p class:blank={!COUNT}>{count(o)} error</p>{/if}
      {#each [{ a: 1 }, {}] as o}<i class:full={COUNT}>{none} {isBlank(o)}</i>{/each}`,
    renderer: `import * as compiler from "svelte/compiler";
      import * as server from "svelte/server";
      const compile = (text) => compiler.compile(text, { generate: "server" }).js.code;
      const render = (component, props) => server.render(component, { props }).body;`,
  },
};

for (const [name, { packages, source, renderer }] of Object.entries(components)) {
  describe(`${name}, fixed with one line of config`, () => {
    const parser = `{ files: ["${name}"], languageOptions: { parser: await import("${packages[1]}") } }`;
    const main = `import fs from "node:fs";
      ${renderer}
      fs.writeFileSync("compiled.mjs", compile(fs.readFileSync("${name}", "utf8")));
      const { default: component } = await import("./compiled.mjs");
      for (const o of [{}, { a: 1 }, { a: 1, b: 2 }]) console.log(await render(component, { o }));`;

    for (const [form, ...flags] of [["library"], ["global", "--import=object-size/auto"]]) {
      it(`renders the same in the ${form} form`, () => {
        const { node, read } = projectWith(
          { [name]: source, "main.mjs": main, "eslint.config.mjs": configWith(form, parser) },
          packages,
        );
        const before = node("main.mjs");
        assert.match(before, /1 error[^]*2 errors/);
        node(linters["ESLint 10"], "--fix", name);
        assert.doesNotMatch(read(name), /Object\.keys/);
        assert.equal(node(...flags, "main.mjs"), before);
      });
    }
  });
}

describe("the steps in docs/lint-rule.md", () => {
  /** The code in the row that says where to load the methods. */
  const adviceFor = (name) => new RegExp(`^\\|.*${name}.*\\|.*\`(.+)\``, "m").exec(page)[1];
  const unfixed = "var f = function (o) { return COUNT ? COUNT : 1; };";
  const fixed = "var f = function (o) { return !Object.isEmpty(o) ? Object.size(o) : 1; };";

  for (const linter of ["ESLint 9", "ESLint 10", "oxlint"]) {
    it(`set up ${linter} for the global methods`, () => {
      const { node, read } = projectWith(
        {
          "eslint.config.mjs": shown("eslint.config.mjs").replace(
            entryFor("library"),
            entryFor("global"),
          ),
          ".oxlintrc.json": globalOxlintConfig,
          "src/a.js": unfixed,
        },
        ["@typescript-eslint/parser"],
      );
      node(linters[linter], "--fix", "src");
      assert.equal(read("src/a.js"), fixed);
    });
  }

  it("set up oxlint in a monorepo where each package has its own copy of ours", () => {
    const config = shown(".oxlintrc.json");
    const { folder, node, read, write } = projectWith({
      ".oxlintrc.json": config,
      "packages/a/.oxlintrc.json": config,
      "packages/a/a.mjs": "COUNT;",
    });
    const copy = "node_modules/object-size";
    fs.cpSync(`${folder}/${copy}`, `${folder}/packages/a/${copy}`, { recursive: true });
    const fix = () => node(linters.oxlint, "--allow", "all", "--fix", "packages/a/a.mjs");
    assert.throws(fix, /already registered/);
    write("packages/a/.oxlintrc.json", `{ ${/`("extends".+?)`/.exec(page)[1]} }`);
    fix();
    assert.match(read("packages/a/a.mjs"), /^size\(o\)/m);
  });

  it("set up ESLint 8.40 with an .eslintrc", () => {
    const config = globalOxlintConfig.replace(/"jsPlugins.*\]/, '"plugins": ["object-size"]');
    const { folder, node, read, write } = projectWith({
      ".eslintrc.js": `module.exports = ${config.trim()};`,
      "a.js": unfixed,
      ...Object.fromEntries(
        ["package.json", "index.js"]
          .map((file) => `eslint-plugin-object-size/${file}`)
          .map((file) => [file, shown(file)]),
      ),
    });
    const lint = (...args) => node(linters["ESLint 8"], "--fix", ...args);
    assert.throws(() => lint("a.js"), /npm install eslint-plugin-object-size/);
    exec(folder, "sh", "-ec", commandsWith("./eslint-plugin-object-size"));
    lint("a.js");
    assert.equal(read("a.js"), fixed);

    write("b.js", "var o = { a: 1 }; exports.n = COUNT;");
    lint("--rule", "object-size/prefer-object-size: [2, { import: true }]", "b.js");
    assert.match(read("b.js"), /^var size = require/);
    assert.equal(node("-p", "String(require('./b.js').n)"), "1");
  });

  for (const [runner, file, toConfig, ...command] of [
    ["Jest", "jest.config.json", (entry) => `{ ${entry} }`, installed("jest/bin/jest.js")],
    [
      "Vitest",
      "vitest.config.mjs",
      (entry) => `export default { test: { ${entry} } };`,
      installed("vitest/vitest.mjs"),
      "run",
      "--globals",
    ],
  ]) {
    it(`set up ${runner}`, () => {
      const { node, write } = projectWith({
        "a.test.js": "test('a', () => expect(Object.size({ a: 1 })).toBe(1));",
      });
      assert.throws(() => node(...command), /Object\.size is not a function/);
      write(file, toConfig(adviceFor(runner)));
      node(...command);
    });
  }

  it("give the types to a TypeScript project whose entry is JavaScript", () => {
    const { node, write } = projectWith({
      "main.jsx": 'import "object-size/auto"; import "./count";',
      "count.ts": "export const count = Object.size({});",
    });
    const check = (types) => {
      write("tsconfig.json", JSON.stringify({ compilerOptions: { noEmit: true, types } }));
      node(installed("typescript/bin/tsc"));
    };
    assert.throws(() => check([]), /TS2339/);
    assert.equal(adviceFor("TS2339"), "types");
    check(["object-size/auto"]);
  });

  it("set up mocha with ts-node", () => {
    const { folder, write } = projectWith(
      {
        "a.test.ts": "it('a', () => require('assert').equal(Object.size({ a: 1 }), 1));",
      },
      ["ts-node", "typescript", "@types"],
    );
    const flags = `--require ts-node/register ${adviceFor("Mocha")}`.split(" ");
    // mocha looks for what it must require beside itself, and it is not installed in this project.
    const command = [`NODE_PATH=${folder}/node_modules`, installed("mocha/bin/mocha.js"), ...flags];
    const mocha = () => exec(folder, "env", ...command, "a.test.ts");
    const useTypes = (...types) =>
      write("tsconfig.json", JSON.stringify({ compilerOptions: { types } }));
    useTypes("mocha", "node");
    assert.throws(mocha, /TS2339/);
    useTypes("mocha", "node", "object-size/auto");
    assert.match(mocha(), /1 passing/);
  });

  it("satisfy eslint-plugin-es-x and no-negated-condition", () => {
    const { node, write } = projectWith({ "a.js": unfixed }, ["eslint-plugin-es-x"]);
    const lintWith = (rules) => {
      const plugins = '{ "es-x": (await import("eslint-plugin-es-x")).default }';
      write("eslint.config.mjs", configWith("global", `{ plugins: ${plugins}, rules: ${rules} }`));
      node(linters["ESLint 10"], "--fix", "a.js");
    };
    const rules = shown('in "rules"');
    assert.throws(() => lintWith(rules.replace(/"allow".*?\]/, "")), /Object\.isEmpty/);
    lintWith(rules);
    assert.throws(() => lintWith('{ "no-negated-condition": 2 }'), /Unexpected negated condition/);
    write("a.js", "var f = (o) => (Object.isEmpty(o) ? 1 : Object.size(o));");
    lintWith('{ "no-negated-condition": 2 }');
  });
});

describe("the config in docs/api.md", () => {
  it("keeps Jest's automock from losing the methods", () => {
    const config = JSON.parse(/```json\n(.*automock.*)/.exec(read("docs/api.md"))[1]);
    const { node, write } = projectWith({
      "a.test.js": `require("object-size/auto");
        const { size } = require("object-size");
        test("global", () => expect([Object.size({ a: 1 }), Object.isEmpty({})]).toEqual([1, true]));
        test("imported", () => expect(size({ a: 1 })).toBe(1));`,
    });
    const jest = (options) => {
      write("jest.config.json", JSON.stringify(options));
      node(installed("jest/bin/jest.js"));
    };
    assert.throws(() => jest({ automock: true }), /2 failed, 2 total/);
    jest(config);
  });
});
