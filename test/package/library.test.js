// A library that imports this package, shipped as docs/lint-rule.md says and installed elsewhere.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { nodeResolve } from "@rollup/plugin-node-resolve";
import { rollup } from "rollup";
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

/** Packs a library that had this package as a plain dependency. Its folder is then deleted. */
const packLibrary = async ({ command, main, files = [main], build }) => {
  const folder = newProject();
  const inFolder = (name) => path.join(folder, name);
  writeAll([
    [inFolder("package.json"), JSON.stringify({ name: "library", version: "1.0.0", main, files })],
    [inFolder("index.mjs"), 'import { size } from "object-size"; export const n = size({ a: 1 });'],
  ]);
  fs.copyFileSync(tarball, inFolder(tarballName));
  exec(folder, "npm", "install", "--offline", `./${tarballName}`);
  if (command) exec(folder, "env", "npm_config_offline=true", ...command.trim().split(" "));
  await build?.(inFolder);
  const destination = newProject();
  exec(folder, "npm", "pack", "--pack-destination", destination);
  for (const name of fs.readdirSync(folder)) fs.rmSync(inFolder(name), { recursive: true });
  return path.join(destination, "library-1.0.0.tgz");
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
  it("does not install with the tarball as a plain dependency", async () => {
    const library = await packLibrary({ main: "index.mjs" });
    assert.throws(() => assertInstalls(library, "npm"), /ENOENT/);
  });

  it("installs everywhere when its bundler inlines this package", async () => {
    const library = await packLibrary({
      command: commandsWith("--save-dev ./object-size"),
      main: "umd.js",
      build: async (inFolder) => {
        const bundle = await rollup({ input: inFolder("index.mjs"), plugins: [nodeResolve()] });
        await bundle.write({ file: inFolder("umd.js"), format: "umd", name: "library" });
      },
    });
    for (const manager of Object.keys(managers)) assertInstalls(library, manager);
  });

  it("installs with bundleDependencies, except under Bun", async () => {
    const library = await packLibrary({
      command: commandsWith("--save-bundle"),
      main: "index.mjs",
      files: ["index.mjs", tarballName],
    });
    for (const manager of ["npm", "pnpm", "Yarn"]) assertInstalls(library, manager);
    assert.throws(() => assertInstalls(library, "Bun"), /ENOENT/);
  });
});
