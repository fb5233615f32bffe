// `npm run build` in a copy of the project, whose sources these tests edit.
import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { setTimeout } from "node:timers/promises";
import { promisify } from "node:util";
import { readFiles } from "../../scripts/lib/files.ts";
import { inProject } from "../../scripts/lib/project.ts";
import { makeScratch } from "../../scripts/lib/scratch.ts";
import { tarballName } from "../../scripts/tarball/pack.ts";
import { read } from "../support/files.js";
import { exec } from "./app.js";

const copy = makeScratch();
const inCopy = (...parts) => path.join(copy, ...parts);
const link = (name) =>
  fs.symlinkSync(inProject("node_modules", name), inCopy("node_modules", name));
const readDist = () => readFiles(inCopy("dist"), "dist");
const build = (env) =>
  promisify(execFile)(process.execPath, ["--import=tsx", "scripts/build/main.ts"], {
    cwd: copy,
    env: { ...process.env, ...env },
  });

describe("the build", () => {
  before(async () => {
    const sources = ["src", "polyfill", "eslint", "scripts", "package.json", "tsconfig.json"];
    for (const name of [...sources, "README.md", "CHANGELOG.md", "LICENSE", "docs"]) {
      fs.cpSync(inProject(name), inCopy(name), { recursive: true });
    }
    fs.mkdirSync(inCopy("node_modules"));
    for (const name of fs.readdirSync(inProject("node_modules"))) if (name !== ".cache") link(name);
    await build();
  });

  it("is part of the README's command for the tarball, even with ignore-scripts", () => {
    fs.rmSync(inCopy("dist"), { recursive: true });
    const [command] = /npm (run tarball|pack)/.exec(read("README.md"));
    exec(copy, ...command.split(" "), "--ignore-scripts");
    const entry = exec(copy, "tar", "-xzOf", tarballName, "package/dist/node/index.js");
    assert.equal(entry, read("dist/node/index.js").trim());
  });

  it("needs no compiler while nothing has changed", async () => {
    fs.unlinkSync(inCopy("node_modules/typescript"));
    await build().finally(() => link("typescript"));
  });

  it("restores a missing file, and removes a stray one", async () => {
    const before = readDist();
    fs.renameSync(inCopy("dist/node/index.js"), inCopy("dist/node/stray.js"));
    await build();
    assert.deepEqual(readDist(), before);
  });

  it("gives the same files with a temporary folder inside the checkout", async () => {
    const before = readDist();
    fs.rmSync(inCopy("dist"), { recursive: true });
    fs.mkdirSync(inCopy("tmp"));
    await build({ TMPDIR: inCopy("tmp") });
    assert.deepEqual(readDist(), before);
  });

  for (const [step, file, code] of [
    ["the modules", "polyfill/auto.ts", 'import "node:fs";'],
    ["the lint rule", "eslint/index.ts", 'import "node:fs";'],
    ["the scripts", "polyfill/auto.ts", "if (Date.now() === -0) shim();"],
    ["es-abstract", "src/node/operations.ts", "if (Date.now() === -0) Date.now();"],
  ]) {
    it(`fails, and leaves dist/ as it was, if the bundler of ${step} warns`, async () => {
      const before = readDist();
      fs.appendFileSync(inCopy(file), code);
      const built = build().finally(() => fs.copyFileSync(inProject(file), inCopy(file)));
      await assert.rejects(built, /A bundler warns: .*("node:fs"|-0)/);
      assert.deepEqual(readDist(), before);
    });
  }

  it("shows a reader only whole files while two runs build a changed source", async () => {
    const before = readDist();
    fs.appendFileSync(inCopy("polyfill/auto.ts"), "export const added = 1;\n");
    // The loop below can miss a file that is written in place. An open reader cannot.
    const reader = fs.openSync(inCopy("dist/node/auto.js"));
    const builds = Promise.all([build(), build()]);
    const changes = [];
    do {
      const seen = readDist();
      assert.deepEqual([...seen.keys()], [...before.keys()]);
      changes.push(...[...seen].filter(([file, contents]) => !contents.equals(before.get(file))));
    } while (!(await Promise.race([builds, setTimeout(20)])));

    assert.deepEqual(fs.readFileSync(reader), before.get("dist/node/auto.js"));
    fs.closeSync(reader);
    const after = readDist();
    assert.match(String(after.get("dist/node/auto.js")), /added/);
    for (const [file, contents] of changes) assert.deepEqual(contents, after.get(file), file);
  });

  it("leaves dist/ as it was if the source does not compile", async () => {
    const before = readDist();
    fs.appendFileSync(inCopy("src/size.ts"), "missing();\n");
    await assert.rejects(build(), /The source does not compile/);
    assert.deepEqual(readDist(), before);
  });
});
