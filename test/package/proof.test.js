// The rule fixes copies of real packages, which must then do a job exactly as they did before.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { Linter } from "eslint";
import { inProject } from "../../scripts/lib/project.ts";
import { exec, newProject, tarball } from "./app.js";
import { plugin } from "./installed-plugin.js";

/** The folders to copy and fix, by the name of the job in ./jobs that runs them. */
const jobs = {
  webpack: ["test/package/node_modules/webpack"],
  prettier: ["node_modules/prettier"],
  vue: ["test/package/node_modules/vue", "test/package/node_modules/@vue"],
  mongoose: ["test/package/node_modules/mongoose"],
};

/** Loads the polyfill, and counts the calls of it. With WRONG set, each answer is wrong. */
const preload = `import "object-size/auto";
  let calls = 0;
  for (const [name, spoil] of [["size", () => 0], ["isEmpty", (empty) => !empty]]) {
    const method = Object[name];
    Object[name] = (value) => (calls++, process.env.WRONG ? spoil(method(value)) : method(value));
  }
  process.on("exit", () => console.error(calls));`;

/** A project with copies of the jobs' packages, and links to all that they depend on. */
const projectWithCopies = () => {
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
  fs.writeFileSync(path.join(project, "preload.mjs"), preload);
  return { project, target };
};

/** Fixes the code that Node can load below a folder, and returns the number of fixes. */
const fixAll = (folder) => {
  const linter = new Linter();
  let fixes = 0;
  for (const name of fs.readdirSync(folder, { recursive: true })) {
    if (!/\.[cm]?js$/.test(name) || /browser|global/.test(path.basename(name))) continue;
    const before = fs.readFileSync(path.join(folder, name), "utf8");
    if (!/Object\.keys[^]*\)\s*\.length/.test(before)) continue;
    const { output, messages } = linter.verifyAndFix(before, plugin.configs.recommended, {
      allowInlineConfig: false,
    });
    assert.deepEqual(
      messages.filter(({ fatal }) => fatal),
      [],
      name,
    );
    fs.writeFileSync(path.join(folder, name), output);
    fixes +=
      output.split(/Object\.(?:size|isEmpty)\(/).length -
      before.split(/Object\.(?:size|isEmpty)\(/).length;
  }
  return fixes;
};

describe("after the rule has fixed it", function () {
  this.timeout(600_000);
  let project, target;
  before(() => ({ project, target } = projectWithCopies()));

  for (const [job, folders] of Object.entries(jobs)) {
    it(`${job} gives the same output, byte for byte, through our methods`, () => {
      fs.copyFileSync(inProject("test/package/jobs", `${job}.js`), path.join(project, "job.mjs"));
      const run = (flags, env) =>
        spawnSync(process.execPath, [...flags, "job.mjs", inProject()], {
          cwd: project,
          env: { ...process.env, ...env },
          maxBuffer: Infinity,
        });

      const before = run([]);
      assert.equal(before.status, 0, String(before.stderr));
      const fixes = folders.reduce((sum, folder) => sum + fixAll(target(folder)), 0);
      const after = run(["--import=./preload.mjs"]);
      assert.equal(after.status, 0, String(after.stderr));
      assert.ok(after.stdout.equals(before.stdout), "The output changed");

      const calls = Number(String(after.stderr).trim().split("\n").pop());
      assert.ok(calls > 0, "The job never reached a fixed line");
      const spoilt = run(["--import=./preload.mjs"], { WRONG: "1" });
      assert.ok(!spoilt.stdout.equals(before.stdout), "The output does not depend on our answers");
      console.log(`\n  ${job}: ${fixes} fixes, ${calls} calls, ${after.stdout.length} bytes alike`);
    });
  }
});
