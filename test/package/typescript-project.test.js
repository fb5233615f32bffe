// docs/lint-rule.md, followed to the letter on the TypeScript source of Ajv.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { exec } from "./app.js";
import { commandsWith, installed, projectWith, shown } from "./lint-project.js";

const compilerOptions = {
  strict: true,
  module: "commonjs",
  target: "es2022",
  jsx: "preserve",
  outDir: "dist",
  rootDir: "lib",
  resolveJsonModule: true,
  skipLibCheck: true,
  types: ["node"],
};

const files = {
  ".gitignore": "node_modules\ndist\n",
  "tsconfig.json": JSON.stringify({ compilerOptions, files: ["lib/main.ts", "lib/view.tsx"] }),
  "lib/main.ts": `import Ajv from "./ajv";
    const validate = new Ajv().compile({ type: "object", dependencies: { a: ["b"] } });
    console.log([{}, { a: 1 }, { a: 1, b: 2 }].map((data) => validate(data)).join());`,
  "lib/view.tsx": "declare const P: any;\nexport const view = (o: object) => <P>{COUNT}</P>;",
  "lib/old.jsx": "export const view = (o) => <p>{COUNT}</p>;",
  "lib/others.js": "var a = 1;\nif (a) debugger;",
  "scripts/left.ts": "export const count = (o: object) => Object.values(o).length;",
  "scripts/broken.ts": "export const count = (o: object) => COUNT +;",
};

/** A config of the project's own, which reads TypeScript and has a rule with a fix. */
const existing = `import parser from "@typescript-eslint/parser";
  const own = [
    { ignores: ["dist/"] },
    { files: ["**/*.{jsx,ts,tsx}"], languageOptions: { parser }, rules: { "no-var": "error" } },
  ];`;
const [, ourImport, ourEntry] = /^(import objectSize.*)[^]*^(.*objectSize.*)/m.exec(
  shown("eslint.config.mjs"),
);

const ways = {
  "oxlint, with no other config": ["oxlint", { "object-size.json": shown("object-size.json") }],
  "oxlint, beside other configs": [
    "oxlint",
    {
      "object-size.json": shown("object-size.json"),
      ".oxlintrc.json": '{ "rules": { "no-var": "error" } }',
      "eslint.config.mjs": `${existing} export default own;`,
    },
  ],
  "ESLint, with no config before": ["eslint", { "eslint.config.mjs": shown("eslint.config.mjs") }],
  "ESLint, added to a config": [
    "eslint",
    { "eslint.config.mjs": `${ourImport}${existing} export default [...own, ${ourEntry}];` },
  ],
};

describe("Ajv's source, moved over by docs/lint-rule.md", function () {
  this.timeout(600_000);

  for (const [way, [linter, configs]] of Object.entries(ways)) {
    it(`compiles and runs as before: ${way}`, () => {
      const { folder, link, node, read, write } = projectWith({ ...files, ...configs });
      fs.cpSync(installed("ajv/lib"), path.join(folder, "lib"), { recursive: true });
      const [install, ...commands] = commandsWith(`npx ${linter}`).trim().split("\n");
      // The lockfile's versions stand in for what the command would install.
      const [, tools] = /^npm install --save-dev (.+)/.exec(install);
      const needs = ["@types/node", "fast-deep-equal", "fast-uri", "json-schema-traverse"];
      for (const name of [...tools.split(" "), ...needs]) link(name);
      exec(folder, "npm", "rebuild", "--ignore-scripts", linter);

      const compileAndRun = () => (node(installed("typescript/bin/tsc")), node("dist/main.js"));
      assert.equal(compileAndRun(), "true,false,true");
      exec(folder, "git", "init");
      exec(folder, "git", "add", ".");

      // Without a shell, so the commands can use the syntax of none.
      const [lint, diff] = commands.map((line) => {
        const [command, ...args] = line.split(" ");
        return spawnSync(command, args, { cwd: folder, encoding: "utf8" });
      });
      assert.equal(lint.status, 1, lint.stderr);
      assert.match(lint.stdout, /broken\.ts/);
      assert.match(lint.stdout, /left\.ts/);
      for (const name of ["compile/util.ts", "applicator/dependencies.ts", "view.tsx", "old.jsx"]) {
        assert.ok(diff.stdout.includes(name), diff.stdout);
      }
      assert.doesNotMatch(diff.stdout, /others\.js/);

      assert.throws(compileAndRun, /'isEmpty' does not exist/);
      write("lib/main.ts", shown("main.ts") + read("lib/main.ts"));
      assert.equal(compileAndRun(), "true,false,true");
    });
  }
});
