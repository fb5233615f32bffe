// Whole projects, each with the tarball installed: set up as docs/lint-rule.md says, fixed and run.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { writeAll } from "../../scripts/lib/files.ts";
import { inProject } from "../../scripts/lib/project.ts";
import { read } from "../support/files.js";
import { expand } from "../eslint/support/rule-cases.js";
import { exec, newProject, tarball } from "./app.js";

const page = read("docs/lint-rule.md");

/** A block of the page, by the comment on its first line. */
const shown = (comment) => page.split(`// ${comment}\n`)[1].split("```")[0];

/** The page's shell commands that hold this text. */
const commandsWith = (text) =>
  page.match(/(?<=```sh\n)[^]+?(?=```)/g).find((sh) => sh.includes(text));

const installed = (name) =>
  ["test/package/node_modules", "node_modules"]
    .map((at) => inProject(at, name))
    .find(fs.existsSync);

const linters = {
  "ESLint 8": installed("eslint-8/bin/eslint.js"),
  "ESLint 9": installed("eslint-9/bin/eslint.js"),
  "ESLint 10": installed("eslint/bin/eslint.js"),
  oxlint: installed("oxlint/bin/oxlint"),
};

/** A project with these files, in which COUNT stands for the idiom, and links to these packages. */
const projectWith = (files, packages = []) => {
  const folder = newProject();
  const inFolder = (...parts) => path.join(folder, ...parts);
  const write = (name, text) => writeAll([[inFolder(name), expand(text)]]);
  for (const [name, text] of Object.entries(files)) write(name, text);
  exec(folder, "npm", "install", "--prefer-offline", tarball);
  for (const name of packages) fs.symlinkSync(installed(name), inFolder("node_modules", name));
  return {
    folder,
    write,
    read: (name) => fs.readFileSync(inFolder(name), "utf8"),
    node: (...args) => exec(folder, process.execPath, ...args),
  };
};

const configWith = (form, ...others) => `import objectSize from "object-size/eslint-plugin";
  export default [${[...others, `objectSize.configs.${form}`]}];`;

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
    ".oxlintrc.json": shown(".oxlintrc.json").replace('"error"', '["warn", { "import": true }]'),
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
    assert.throws(() => node(linters["ESLint 10"], "--fix"), /(may be in a classic script[^]*){3}/);
    for (const file of workers) assert.equal(read(file), expand(script));
  });

  it("is not fixed in a component under oxlint, which hides the template", () => {
    const component = "<script setup>COUNT</script><template>{{ size }}</template>";
    const { node, read } = projectWith({ ...others, "a.vue": component });
    assert.match(node(linters.oxlint, "--fix", "a.vue"), /cannot see the rest of the component/);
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

    for (const [form, ...flags] of [["library"], ["recommended", "--import=object-size/auto"]]) {
      it(`renders the same with configs.${form}`, () => {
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
  const unfixed = "var f = function (o) { return COUNT ? COUNT : 1; };";
  const fixed = "var f = function (o) { return !Object.isEmpty(o) ? Object.size(o) : 1; };";

  for (const linter of ["ESLint 9", "ESLint 10"]) {
    it(`set up ${linter}, and keep it from breaking its own config`, () => {
      const config = `${shown("eslint.config.mjs")}\nconst o = {};\nCOUNT;`;
      const { node, read, write } = projectWith({ "eslint.config.mjs": config, "a.js": unfixed });
      node(linters[linter], "--fix");
      node(linters[linter]);
      assert.equal(read("a.js"), fixed);

      write("eslint.config.mjs", config.replace(/ignores: \[.*?\]/, ""));
      node(linters[linter], "--fix");
      assert.throws(() => node(linters[linter]), /Object\.size is not a function/);
    });
  }

  it("make our fixes and no others", () => {
    const others = `// eslint-disable-next-line no-alert
      var a = 1;
      COUNT; // eslint-disable-line object-size/prefer-object-size\n`;
    const config = configWith("recommended", '{ rules: { "no-var": 2 } }');
    const { folder, read } = projectWith(
      { "eslint.config.mjs": config, "a.js": others + unfixed },
      ["eslint"],
    );
    exec(folder, "sh", "-ec", commandsWith("outputFixes"));
    assert.equal(read("a.js"), expand(others) + fixed);
  });

  it("set up oxlint", () => {
    const { node, read } = projectWith({
      ".oxlintrc.json": shown(".oxlintrc.json"),
      "a.js": unfixed,
      "vite.config.js": unfixed,
    });
    node(linters.oxlint, "--fix", "a.js", "vite.config.js");
    assert.equal(read("a.js"), fixed);
    assert.equal(read("vite.config.js"), expand(unfixed));
  });

  it("set up ESLint 8.40 with an .eslintrc", () => {
    const config = shown(".oxlintrc.json").replace(/"jsPlugins.*\]/, '"plugins": ["object-size"]');
    const { folder, node, read, write } = projectWith({
      ".eslintrc.js": `var o = {}; COUNT; module.exports = ${config.trim()};`,
      "a.js": unfixed,
    });
    const lint = (...args) => node(linters["ESLint 8"], "--fix", ...args);
    assert.throws(() => lint("a.js"), /npm install eslint-plugin-object-size/);
    exec(folder, "sh", "-ec", commandsWith("mkdir"));
    fs.symlinkSync(installed("eslint-8"), path.join(folder, "node_modules/eslint"));
    exec(folder, "sh", "-ec", commandsWith("outputFixes"));
    assert.equal(read("a.js"), fixed);

    write("b.js", "var o = { a: 1 }; exports.n = COUNT;");
    lint("--rule", "object-size/prefer-object-size: [2, { import: true }]", "b.js");
    assert.match(read("b.js"), /^var size = require/);
    assert.equal(node("-p", "String(require('./b.js').n)"), "1");
  });

  it("set up Jest", () => {
    const { node, write } = projectWith({
      "a.test.js": "test('a', () => expect(Object.size({ a: 1 })).toBe(1));",
    });
    const jest = () => node(installed("jest/bin/jest.js"));
    assert.throws(jest, /Object\.size is not a function/);
    write("jest.config.json", shown("jest.config.json"));
    jest();
  });

  it("set up mocha with ts-node", () => {
    const { folder, write } = projectWith(
      {
        "a.test.ts": "it('a', () => require('assert').equal(Object.size({ a: 1 }), 1));",
      },
      ["ts-node", "typescript", "@types"],
    );
    const flags = /`mocha (.+?)`/.exec(page)[1].split(" ");
    // mocha looks for what it must require beside itself, and it is not installed in this project.
    const command = [`NODE_PATH=${folder}/node_modules`, installed("mocha/bin/mocha.js"), ...flags];
    const mocha = () => exec(folder, "env", ...command, "a.test.ts");
    write("tsconfig.json", shown("tsconfig.json").replace(', "object-size/auto"', ""));
    assert.throws(mocha, /'size' does not exist/);
    write("tsconfig.json", shown("tsconfig.json"));
    assert.match(mocha(), /1 passing/);
  });

  it("satisfy eslint-plugin-es-x and no-negated-condition", () => {
    const { node, write } = projectWith({ "a.js": unfixed }, ["eslint-plugin-es-x"]);
    const lintWith = (rules) => {
      const plugins = '{ "es-x": (await import("eslint-plugin-es-x")).default }';
      write(
        "eslint.config.mjs",
        configWith("recommended", `{ plugins: ${plugins}, rules: ${rules} }`),
      );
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
