// docs/lint-rule.md, followed to the letter on the TypeScript source of Ajv.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { installed, projectWith, shown } from "./lint-project.js";

const compilerOptions = {
  strict: true,
  module: "commonjs",
  target: "es2022",
  jsx: "preserve",
  outDir: "dist",
  rootDir: "src",
  resolveJsonModule: true,
  skipLibCheck: true,
  types: ["node"],
};

const files = {
  ".gitignore": "node_modules\ndist\n",
  "tsconfig.json": JSON.stringify({ compilerOptions, files: ["src/main.ts", "src/view.tsx"] }),
  "src/main.ts": `import Ajv from "./ajv";
    const validate = new Ajv().compile({ type: "object", dependencies: { a: ["b"] } });
    console.log([{}, { a: 1 }, { a: 1, b: 2 }].map((data) => validate(data)).join());`,
  "src/view.tsx": "declare const P: any;\nexport const view = (o: object) => <P>{COUNT}</P>;",
  "src/old.jsx": "export const view = (o) => <p>{COUNT}</p>;",
  "src/others.js": "var a = 1;\nif (a) debugger;",
  "src/left.ts": "export const count = (o: object) => Object.values(o).length;",
  "src/broken.ts": "export const count = (o: object) => COUNT +;",
};

/** A config of the project's own, which reads TypeScript and has a rule with a fix. */
const existing = `import parser from "@typescript-eslint/parser";
  const own = [
    { ignores: ["dist/"] },
    { files: ["**/*.{jsx,ts,tsx}"], languageOptions: { parser }, rules: { "no-var": "error" } },
  ];`;
const [ourImport, ourEntry] = shown("eslint.config.mjs").match(/.*objectSize.*/g);

const needs = ["@types/node", "fast-deep-equal", "fast-uri", "json-schema-traverse"];

const ways = {
  "oxlint, with no config before": ["oxlint", { ".oxlintrc.json": shown(".oxlintrc.json") }],
  "oxlint, added to a config": [
    "oxlint",
    { ".oxlintrc.json": shown(".oxlintrc.json").replace('"rules": {', '$& "no-var": "error",') },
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
      const { folder, follow, node } = projectWith({ ...files, ...configs }, needs);
      fs.cpSync(installed("ajv/lib"), path.join(folder, "src"), { recursive: true });
      const compileAndRun = () => (node(installed("typescript/bin/tsc")), node("dist/main.js"));
      assert.equal(compileAndRun(), "true,false,true");

      const { report, changed } = follow(linter);
      assert.equal(report.status, 1, report.stderr);
      assert.match(report.stdout, /broken\.ts/);
      assert.match(report.stdout, /left\.ts/);
      for (const name of ["compile/util.ts", "applicator/dependencies.ts", "view.tsx", "old.jsx"]) {
        assert.ok(changed.includes(name), changed);
      }
      assert.doesNotMatch(changed, /others\.js/);

      assert.equal(compileAndRun(), "true,false,true");
    });
  }
});
