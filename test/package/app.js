// An application outside the checkout, with the packed tarball installed in it.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { buildPackage } from "../../scripts/lib/build-package.ts";
import { inProject } from "../../scripts/lib/project.ts";
import { packTarball, tarballName } from "../../scripts/tarball/pack.ts";

/** Runs a command that must succeed, and returns what it printed. */
export const exec = (cwd, command, ...args) => {
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd, encoding: "utf8" });
  assert.ok(status === 0, error ?? `${command} failed:\n${stdout}${stderr}`);
  return stdout.trim();
};

export const newProject = () => {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "object-size-")));
  process.once("exit", () => fs.rmSync(folder, { recursive: true }));
  fs.writeFileSync(path.join(folder, "package.json"), "{}");
  return folder;
};

export const app = newProject();
export const inApp = (...parts) => path.join(app, ...parts);

export const tarball = inApp(tarballName);
buildPackage();
fs.writeFileSync(tarball, packTarball());
exec(app, "npm", "install", "--prefer-offline", tarball);

for (const library of ["immer", "lodash", "mobx", "ses", "sugar", "vue"]) {
  const folder = library === "lodash" ? "." : "test/package";
  fs.symlinkSync(inProject(folder, "node_modules", library), inApp("node_modules", library));
}

export const write = (name, contents) => {
  fs.writeFileSync(inApp(name), contents);
  return inApp(name);
};

export const typeCheck = (compiler, config) => {
  // Not tsconfig.json, which would take the bundlers off their defaults.
  const project = write("types.json", JSON.stringify(config));
  exec(app, process.execPath, inProject("node_modules", compiler, "bin/tsc"), "--project", project);
};

export const readInstalled = (entry) =>
  fs.readFileSync(
    exec(app, process.execPath, "-p", "require.resolve(process.argv[1])", entry),
    "utf8",
  );

/**
 * Runs a function in a new Node process in the application, once with `load` as `import` and once
 * as `require`. The function is sent as text, so it sees only `load`, `assert` and `require`.
 */
export const inNewProcess = (program, { flags = [], first = () => {} } = {}) => {
  for (const load of ["(name) => import(name)", "require"]) {
    const script = `"use strict";
      const assert = require("node:assert/strict");
      (${first})();
      (${program})(${load}).then(() => process.stdout.write("completed"));`;
    assert.equal(exec(app, process.execPath, ...flags, write("program.cjs", script)), "completed");
  }
};
