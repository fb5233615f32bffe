import assert from "node:assert/strict";
import fs from "node:fs";
import parser from "@typescript-eslint/parser";
import * as latest from "eslint";
import oldest from "eslint-8/use-at-your-own-risk";
import * as previous from "eslint-9";
import ts from "typescript";
import { inProject } from "../../scripts/lib/project.ts";
import { configOf } from "../eslint/support/forms.js";
import { checkFixes, fixWith } from "../eslint/support/generated-programs.js";
import { library, typescriptLibrary } from "../eslint/support/library-cases.js";
import { loops } from "../eslint/support/loop-cases.js";
import { javascript, typescript } from "../eslint/support/rule-cases.js";
import { app, exec, inApp, inNewProcess, typeCheck, write } from "./app.js";
import { plugin } from "./installed-plugin.js";

const unfixed = "export const f = (o) => (Object.keys(o).length ? Object.keys(o).length : 1);\n";
const fixed = `import { isEmpty, size } from "object-size";

export const f = (o) => (!isEmpty(o) ? size(o) : 1);\n`;

const assertFixes = (linter, ...flags) => {
  write("lint-me.mjs", unfixed);
  exec(app, process.execPath, inProject(linter), ...flags, "--fix", "lint-me.mjs");
  assert.equal(fs.readFileSync(inApp("lint-me.mjs"), "utf8"), fixed);
};

describe("the installed plugin's rule", () => {
  const withTypes = ({ RuleTester }) => new RuleTester({ languageOptions: { parser } });
  // The tester of 8.40 declares no built-ins.
  const globals = { Object: "readonly" };
  // `npm test` runs the cases on the latest ESLint with its own parser.
  for (const [name, tester, ...lists] of [
    [
      "ESLint 8.40",
      new oldest.FlatRuleTester({ languageOptions: { globals } }),
      javascript,
      library,
      loops,
    ],
    ["ESLint 9", new previous.RuleTester(), javascript, library, loops],
    ["ESLint 9 with TypeScript's parser", withTypes(previous), typescript, typescriptLibrary],
    ["ESLint 10 with TypeScript's parser", withTypes(latest), typescript, typescriptLibrary],
    [
      "ESLint 10 with TypeScript's parser, on JavaScript",
      withTypes(latest),
      javascript,
      library,
      loops,
    ],
  ]) {
    for (const cases of lists) tester.run(name, plugin.rules["prefer-object-size"], cases);
  }
});

for (const [name, { Linter }] of Object.entries({ "eslint-9": previous, eslint: latest })) {
  const folder = `test/package/node_modules/${name}`;

  describe(`the installed plugin under ESLint ${Linter.version}`, () => {
    it("fixes a project with one line of CommonJS", () => {
      const line = 'module.exports = [require("object-size/eslint-plugin").configs.library];';
      assertFixes(`${folder}/bin/eslint.js`, "--config", write("one-line.cjs", line));
    });

    for (const compiler of ["typescript-5", "typescript"]) {
      it(`has types that fit ESLint's, for ${compiler}`, () => {
        const files = ["config.mts", "config.cts"];
        const program = `import { defineConfig } from "eslint/config";
          import plugin from "object-size/eslint-plugin";
          defineConfig(plugin.configs.recommended, plugin.configs.library, { plugins: { plugin } });
          // @ts-expect-error
          plugin.configs.strict;`;
        for (const file of files) write(file, program);
        const compilerOptions = { strict: true, noEmit: true, module: "nodenext", types: [] };
        fs.symlinkSync(inProject(folder), inApp("node_modules/eslint"));
        try {
          typeCheck(compiler, { compilerOptions, files });
        } finally {
          fs.unlinkSync(inApp("node_modules/eslint"));
        }
      });
    }
  });
}

describe("the installed plugin", () => {
  it("loads without ESLint, and leaves Object alone", () =>
    inNewProcess(async (load) => {
      const loaded = await load("object-size/eslint-plugin");
      const plugin = loaded.default ?? loaded;
      assert.equal(plugin.configs.recommended.plugins["object-size"], plugin);
      assert.throws(() => require.resolve("eslint"), { code: "MODULE_NOT_FOUND" });
      assert.equal(Object.size, undefined);
    }));

  for (const compiler of ["typescript-5", "typescript"]) {
    it(`has types that compile without ESLint, for ${compiler}`, () => {
      const program = `import plugin from "object-size/eslint-plugin";
        plugin.configs.library.rules;
        // @ts-expect-error
        plugin.configs.strict;`;
      const files = ["config.mts", "config.cts"].map((file) => write(file, program));
      const compilerOptions = { strict: true, noEmit: true, module: "nodenext", types: [] };
      typeCheck(compiler, { compilerOptions, files });
    });
  }

  it("is not loaded by the other entries", () =>
    inNewProcess(async () => {
      for (const entry of ["", "/auto", "/shim", "/polyfill", "/implementation"]) {
        require(`object-size${entry}`);
      }
      const isLoaded = () => Object.keys(require.cache).some((file) => /dist.eslint/.test(file));
      assert.equal(isLoaded(), false);
      require("object-size/eslint-plugin");
      assert.equal(isLoaded(), true);
    }));

  for (const form of ["global", "library"]) {
    const isLibrary = form === "library";

    it(`keeps what generated JavaScript does in the ${form} form, on a longer run`, () => {
      const fix = fixWith(
        new previous.Linter(),
        configOf(plugin, form),
        isLibrary ? "a.cjs" : "a.mjs",
      );
      checkFixes({ fix, isLibrary, runs: 3000 });
    });

    it(`keeps what generated TypeScript does in the ${form} form`, () => {
      const config = { ...configOf(plugin, form), languageOptions: { parser } };
      checkFixes({
        fix: fixWith(new latest.Linter(), config, "a.mjs"),
        isLibrary,
        compile: (code) => ts.transpile(code, { target: "es2022", module: "commonjs" }),
        counts: ["Object.keys(_)!.length!", "(Object.keys<A>(_) as A[]).length"],
        expressions: ["(_ as any)", "(_ satisfies any)", "(<any>_)", "(_)!", "Boolean(_)!"],
        runs: 1000,
      });
    });
  }
});
