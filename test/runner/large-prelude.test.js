// A large polyfill, and a temporary folder that cannot take it.
import assert from "node:assert/strict";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { loader, maxPreludeMegabytes } from "../../runner/core/program.ts";
import { failureOf } from "../../runner/core/verdict.ts";
import { launcherOfType } from "../../runner/engines.ts";
import { readScenarios } from "../../runner/suite.ts";
import { ourSuite } from "../../test262/generator/layout.ts";
import { filesBelow } from "../../scripts/lib/files.ts";
import { makeScratch } from "../../scripts/lib/scratch.ts";
import { folder, runWith, save, sizeThat } from "../support/commands.js";

const scenarios = (await readScenarios()).filter(({ file }) => /size\/ordinary-/.test(file));
const megabyte = 1e6;

const bytesIn = (root) =>
  filesBelow(root)
    .map((file) => fs.statSync(path.join(root, file), { throwIfNoEntry: false })?.size ?? 0)
    .reduce((sum, size) => sum + size, 0);

describe("a large prelude", () => {
  for (const type of ["node", "shell"]) {
    it(`is on disk only for the tests that are running, with a ${type} host`, async () => {
      const temporary = makeScratch();
      const saved = { ...process.env };
      const cores = os.availableParallelism;
      Object.assign(process.env, { TMPDIR: temporary, TEMP: temporary });
      os.availableParallelism = () => 1;
      try {
        const host = launcherOfType(type)(process.execPath, [], ourSuite.includes);
        const setup = loader(`/* ${"x".repeat(2 * megabyte)} */ ${sizeThat("")}`);
        const job = { scenarios: scenarios.slice(0, 8), setup, timeout: 120_000 };
        const sizes = [];
        for await (const result of host(job)) {
          assert.equal(failureOf(result), undefined);
          sizes.push(bytesIn(temporary));
        }
        assert.equal(sizes.length, 8);
        assert.ok(Math.max(...sizes) < 4 * setup.length, String(sizes));
      } finally {
        os.availableParallelism = cores;
        for (const name of ["TMPDIR", "TEMP"]) delete process.env[name];
        Object.assign(process.env, saved);
      }
    });
  }

  it("is in memory only for the tests that are running", async () => {
    const saved = process.env.NODE_OPTIONS ?? "";
    // Enough for test262-harness and a few copies, but not for one copy for each test.
    process.env.NODE_OPTIONS = "--max-old-space-size=150";
    try {
      const host = launcherOfType("node")(process.execPath, [], ourSuite.includes);
      const setup = loader(`/* ${"x".repeat(4 * megabyte)} */ ${sizeThat("")}`);
      const many = Array.from({ length: 100 }, (_, index) => ({
        ...scenarios[0],
        file: `test/${index}.js`,
      }));
      const failures = [];
      for await (const result of host({ scenarios: many, setup, timeout: 120_000 })) {
        if (failures.push(failureOf(result)) === 4) break;
      }
      assert.deepEqual(failures, Array(4).fill(undefined));
    } finally {
      process.env.NODE_OPTIONS = saved;
    }
  });

  it("is refused above the limit, before anything else is done", () => {
    const file = save("huge.js", "");
    fs.truncateSync(path.join(folder, file), maxPreludeMegabytes * megabyte + 1);
    const { status, stderr } = runWith({}, "--prelude", file, "--engine=absent");
    assert.equal(status, 1);
    assert.match(stderr, /^.*huge\.js is larger than 20 MB, the limit .*\n$/);
  });
});

describe("a temporary folder", () => {
  const inFolder = (name) => ({ TMPDIR: name, TEMP: name });

  it("that is a file gets one line that names it", () => {
    const file = path.join(folder, save("no-folder", ""));
    const { status, stderr } = runWith(inFolder(file), "size/name.js");
    assert.equal(status, 1);
    assert.match(stderr, /^The temporary folder .*no-folder cannot be written to \(\w+\)\. .*\n$/);
  });

  // The runner writes at once, and test262-harness with promises.
  for (const [who, writer, name] of [
    ["the runner", 'require("node:fs")', "writeFileSync"],
    ["test262-harness", 'require("node:fs/promises")', "writeFile"],
  ]) {
    it(`that fills up as ${who} writes gets one line that names it`, () => {
      const full = save(
        "full.cjs",
        `const fs = ${writer}, write = fs.${name};
        fs.${name} = (file, ...rest) => {
          if (!/object-size-\\w{6}/.test(file)) return write(file, ...rest);
          throw Object.assign(new Error("No space"), { code: "ENOSPC", syscall: "write" });
        };`,
      );
      const NODE_OPTIONS = `--require ${JSON.stringify(path.join(folder, full))}`;
      const { status, stderr } = runWith({ NODE_OPTIONS }, "size/name.js");
      assert.equal(status, 1);
      assert.ok(
        stderr.startsWith(`The temporary folder ${os.tmpdir()} is full (ENOSPC). `),
        stderr,
      );
      assert.equal(stderr.split("\n").length, 2);
    });
  }
});
