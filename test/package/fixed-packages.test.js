// The rule fixes copies of real packages, which must then do a job exactly as they did before.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { Linter } from "eslint";
import { inProject } from "../../scripts/lib/project.ts";
import { configOf } from "../eslint/support/forms.js";
import { exec, newProject, tarball } from "./app.js";
import { plugin } from "./installed-plugin.js";

/** The folders to copy and fix, by the name of the job in ./jobs that runs them. */
const jobs = {
  webpack: ["test/package/node_modules/webpack"],
  prettier: ["node_modules/prettier"],
  vue: ["test/package/node_modules/vue", "test/package/node_modules/@vue"],
  mongoose: ["test/package/node_modules/mongoose"],
};

/** Wraps the package's functions to count their calls. With WRONG set, each answer is wrong. */
const spy = `const real = require("./dist/node/index.cjs");
  let calls = 0;
  const wrap = (method, spoil) => (value) => (calls++, process.env.WRONG ? spoil(method(value)) : method(value));
  exports.size = wrap(real.size, () => 0);
  exports.isEmpty = wrap(real.isEmpty, (empty) => !empty);
  process.on("exit", () => console.error(calls));`;

/** What runs before the job, for each form of the fix. */
const preloads = {
  global: `require("object-size/auto"); Object.assign(Object, require("object-size"));`,
  library: `process.on("exit", () => assert.ok(!("size" in Object || "isEmpty" in Object)));`,
};

/** A project with copies of the jobs' packages, and links to all that they depend on. */
const projectWithCopies = (preload) => {
  const project = newProject();
  exec(project, "npm", "install", "--prefer-offline", tarball);
  const target = (folder) => path.join(project, "node_modules", path.basename(folder));
  for (const folder of Object.values(jobs).flat()) {
    fs.cpSync(inProject(folder), target(folder), { recursive: true });
  }
  const others = fs.readdirSync(inProject("test/package/node_modules"));
  for (const folder of [
    "node_modules/lodash",
    ...others.map((name) => `test/package/node_modules/${name}`),
  ]) {
    if (!fs.existsSync(target(folder))) fs.symlinkSync(inProject(folder), target(folder));
  }
  fs.writeFileSync(
    path.join(project, "preload.cjs"),
    `const assert = require("assert"); ${preload}`,
  );

  // Under --conditions=spy, both import and require get the spy.
  const manifest = path.join(target("object-size"), "package.json");
  const { exports, ...rest } = JSON.parse(fs.readFileSync(manifest, "utf8"));
  exports["."] = { spy: "./spy.cjs", ...exports["."] };
  fs.writeFileSync(manifest, JSON.stringify({ ...rest, exports }));
  fs.writeFileSync(path.join(target("object-size"), "spy.cjs"), spy);
  return { project, target };
};

/** Fixes the code that Node can load below a folder, and returns the number of fixes. */
const fixAll = (folder, config) => {
  const linter = new Linter({ cwd: folder });
  let fixes = 0;
  for (const name of fs.readdirSync(folder, { recursive: true })) {
    if (!/\.[cm]?js$/.test(name) || /browser|global/.test(path.basename(name))) continue;
    const filename = path.join(folder, name);
    const before = fs.readFileSync(filename, "utf8");
    if (!/Object\.keys[^]*\)\s*\.length/.test(before)) continue;
    const { output, messages } = linter.verifyAndFix(
      before,
      [{ ignores: ["!**/node_modules/"] }, config],
      { filename, allowInlineConfig: false },
    );
    assert.deepEqual(
      messages.filter(({ ruleId, fix }) => ruleId === null || fix),
      [],
      name,
    );
    fs.writeFileSync(filename, output);
    fixes += before.split("Object.keys").length - output.split("Object.keys").length;
  }
  return fixes;
};

for (const [form, preload] of Object.entries(preloads)) {
  describe(`after the ${form} form has fixed it`, function () {
    this.timeout(600_000);
    let project, target;
    before(() => ({ project, target } = projectWithCopies(preload)));

    for (const [job, folders] of Object.entries(jobs)) {
      it(`${job} gives the same output, byte for byte, through our functions`, () => {
        fs.copyFileSync(inProject("test/package/jobs", `${job}.js`), path.join(project, "job.mjs"));
        const run = (flags, env) =>
          spawnSync(process.execPath, [...flags, "job.mjs", inProject()], {
            cwd: project,
            env: { ...process.env, ...env },
            maxBuffer: Infinity,
          });
        const spied = ["--conditions=spy", "--require=./preload.cjs"];

        const before = run([]);
        assert.equal(before.status, 0, String(before.stderr));
        const fixes = folders.reduce(
          (sum, folder) => sum + fixAll(target(folder), configOf(plugin, form)),
          0,
        );
        const after = run(spied);
        assert.equal(after.status, 0, String(after.stderr));
        assert.ok(after.stdout.equals(before.stdout), "The output changed");

        const calls = Number(String(after.stderr).trim().split("\n").pop());
        assert.ok(calls > 0, "The job never reached a fixed line");
        const spoilt = run(spied, { WRONG: "1" });
        assert.ok(
          !spoilt.stdout.equals(before.stdout),
          "The output does not depend on our answers",
        );
        console.log(
          `\n  ${job}: ${fixes} fixes, ${calls} calls, ${after.stdout.length} bytes alike`,
        );
      });
    }
  });
}
