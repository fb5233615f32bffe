// A library that imports this package, shipped as docs/lint-rule.md says and installed elsewhere.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { writeAll } from "../../scripts/lib/files.ts";
import { tarballName } from "../../scripts/tarball/pack.ts";
import { exec, newProject, tarball } from "./app.js";
import { commandsWith, installed } from "./lint-project.js";

const yarn = installed(".bin/yarn");
const managers = {
  npm: [["npm", "install", "--offline", "--strict-allow-scripts"], [process.execPath]],
  pnpm: [[installed(".bin/pnpm"), "add", "--offline"], [process.execPath]],
  Yarn: [
    ["env", "YARN_ENABLE_TELEMETRY=0", yarn, "add"],
    [yarn, "node"],
  ],
  Bun: [[installed(".bin/bun"), "add"], [process.execPath]],
};

const recipe = commandsWith("--save-bundle").trim().split("\n");

/** Packs a library that had this package as a plain dependency. Its project is then deleted. */
const packLibrary = (commands, { isInWorkspace = false } = {}) => {
  const root = newProject();
  const folder = path.join(root, "library");
  const inFolder = (name) => path.join(folder, name);
  const manifest = { name: "library", version: "1.0.0", main: "index.mjs", files: [tarballName] };
  writeAll([
    [
      path.join(root, "package.json"),
      JSON.stringify(isInWorkspace ? { workspaces: ["library"] } : {}),
    ],
    [inFolder("package.json"), JSON.stringify(manifest)],
    [inFolder("index.mjs"), 'import { size } from "object-size"; export const n = size({ a: 1 });'],
  ]);
  fs.copyFileSync(tarball, inFolder(tarballName));
  for (const command of [`npm install ./${tarballName}`, ...commands]) {
    exec(folder, "env", "npm_config_offline=true", ...command.split(" "));
  }
  const packed = path.join(newProject(), "library-1.0.0.tgz");
  fs.renameSync(inFolder("library-1.0.0.tgz"), packed);
  for (const name of fs.readdirSync(root)) fs.rmSync(path.join(root, name), { recursive: true });
  return packed;
};

const assertInstalls = (library, manager) => {
  const project = newProject();
  const [install, node] = managers[manager];
  writeAll([
    [path.join(project, "package.json"), '{ "type": "module" }'],
    [path.join(project, "main.js"), 'import { n } from "library"; console.log(String(n));'],
  ]);
  exec(project, ...install, `library@file:${library}`);
  assert.equal(exec(project, ...node, "main.js"), "1");
};

describe("a packed library", () => {
  it("does not install with the tarball as a plain dependency", () => {
    assert.throws(() => assertInstalls(packLibrary(["npm pack"]), "npm"), /ENOENT/);
  });

  it("installs with bundleDependencies, except under Bun", () => {
    const library = packLibrary(recipe);
    for (const manager of ["npm", "pnpm", "Yarn"]) assertInstalls(library, manager);
    assert.throws(() => assertInstalls(library, "Bun"), /ENOENT/);
  });

  it("installs from a workspace too", () => {
    assertInstalls(packLibrary(recipe, { isInWorkspace: true }), "npm");
  });

  it("fails the page's check if it is packed in a workspace without the step for that", () => {
    const commands = recipe.filter((command) => !command.includes("--workspaces"));
    const library = packLibrary(commands, { isInWorkspace: true });
    assert.throws(() => assertInstalls(library, "npm"), /ERR_MODULE_NOT_FOUND/);
  });
});
