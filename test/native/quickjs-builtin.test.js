// What the suite cannot say of QuickJS's built-ins. No test depends on a time.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { overhead } from "../../bench/speed/overhead.ts";
import { makeScratch } from "../../scripts/lib/scratch.ts";
import { build } from "../../native/builder/build.ts";
import { runIn } from "../../scripts/lib/run-in.ts";
import { patch } from "../../native/builder/patch.ts";
import { unpackSource } from "../../native/builder/tarball.ts";
import { needsSource } from "../support/engine-source.js";
import { itAllocatesNothing } from "./support/no-allocation.js";
import { itScansNothing } from "./support/no-scan.js";
import { editOnQuickJS } from "./support/run-random-edits.js";

describe("QuickJS with the built-ins", function () {
  // Some of these compile the engine.
  this.timeout(300_000);

  needsSource("quickjs");

  let folder;
  let qjs;
  before(async () => {
    folder = await build("quickjs", patch("quickjs"));
    qjs = path.join(folder, "qjs");
  });
  const output = (...args) => execFileSync(qjs, args, { encoding: "utf8", maxBuffer: Infinity });

  it("passes QuickJS's own tests", async () => {
    const source = await unpackSource("quickjs");
    fs.copyFileSync(qjs, path.join(source, "qjs"));
    const { stdout } = await runIn(source, "make", ["--assume-old=qjs", "test"]);
    assert.match(stdout, /^\.\/qjs .*test_builtin\.js$/m);
  });

  it("compiles with no warning that the unpatched source lacks", async () => {
    const warnings = (built) =>
      fs.readFileSync(path.join(built, "warnings.txt"), "utf8").match(/warning: .*/g) ?? [];
    assert.deepEqual(warnings(folder).sort(), warnings(await build("quickjs", null)).sort());
  });

  it("agrees with Object.keys over random edits, on objects that share a shape too", () => {
    const { status, stdout, stderr } = editOnQuickJS(path.join(folder, "run-test262"));
    assert.equal(status, 0, stdout + stderr);
    assert.ok(JSON.parse(stdout).checks > 50_000, stdout);
  });

  itAllocatesNothing(
    (value, call) => {
      const program = `var value = ${value}, result;
        // QuickJS makes each method when it is first read.
        Object.size, Object.isEmpty, Object.keys;
        std.puts("|"); result = ${call}; std.puts("|");
        std.puts("\\n" + result + "|");`;
      const [, trace, rest] = output("--std", "--trace", "-e", program).split("|");
      return [trace !== "", rest.split("\n").at(-1)];
    },
    // QuickJS cannot make one.
    { except: ["a typed array of 2 ** 32 elements"] },
  );

  itScansNothing("quickjs", () => qjs);

  it("throws for a module's binding that is not yet initialized, even one exported by another", () => {
    const modules = {
      "main.mjs": `import * as main from "./main.mjs";
        import * as other from "./other.mjs";
        for (const method of [Object.keys, Object.size, Object.isEmpty])
          for (const namespace of [main, other])
            try { method(namespace); } catch (error) { print(error.name); }
        export let late;
        print(Object.size(main), Object.size(other));`,
      "other.mjs": `export const early = 1; export { late } from "./main.mjs";`,
    };
    const cwd = makeScratch();
    for (const [name, text] of Object.entries(modules))
      fs.writeFileSync(path.join(cwd, name), text);
    assert.equal(output(path.join(cwd, "main.mjs")), `${"ReferenceError\n".repeat(6)}1 2\n`);
  });

  it("runs at most 3% more instructions to add and delete properties, and 4% to redefine one", async function () {
    const rows = await overhead("quickjs");
    if (rows.notRun) this.skip();
    for (const { loop, patched, unpatched } of rows) {
      const ratio = patched / unpatched;
      const most = loop.includes("and back") ? 1.04 : 1.03;
      assert.ok(ratio > 1 && ratio <= most, `${loop}: ${ratio}`);
    }
  });
});
