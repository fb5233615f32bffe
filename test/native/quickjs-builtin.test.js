// What the suite cannot say of QuickJS's built-ins. No test depends on a time.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { overhead } from "../../bench/speed/overhead.ts";
import { makeScratch } from "../../scripts/lib/scratch.ts";
import { build } from "../../native/builder/build.ts";
import { runIn } from "../../native/builder/run-in.ts";
import { patch } from "../../native/builder/patch.ts";
import { unpackSource } from "../../native/builder/tarball.ts";
import { editOnQuickJS } from "./support/run-random-edits.js";

describe("QuickJS with the built-ins", function () {
  // Some of these compile the engine.
  this.timeout(300_000);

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

  describe("allocates nothing to count", () => {
    const dictionary = "Object.fromEntries(Array.from({ length: 1000 }, (_, i) => ['k' + i, i]))";
    const values = {
      "an empty object": ["{}", 0],
      "a dictionary": [dictionary, 1000],
      "a function": ["Object.assign(function () {}, { a: 1 })", 1],
      "a dense array": ["Object.assign([1, 2], { a: 1 })", 3],
      "a sparse array": ["[1, , 3]", 2],
      "a frozen array": ["Object.freeze([1, 2])", 2],
      "mapped arguments": ["(function (a) { return arguments; })(1, 2)", 2],
      "unmapped arguments": ["(function (...a) { return arguments; })(1, 2)", 2],
      "sparse arguments": ["(function (...a) { delete arguments[0]; return arguments; })(1, 2)", 1],
      "a typed array of 2 ** 28 elements": ["new Uint8Array(2 ** 28)", 268435456],
      "a String object": ["new String('abc')", 3],
      "a string": ["'abc'", 3],
      "a rope": ["'a'.repeat(10000) + 'b'.repeat(10000)", 20000],
    };

    /** What --trace prints during the calls, and then their answers. */
    const traced = (value, calls) => {
      const program = `var value = ${value}, size, isEmpty;
        // QuickJS makes each method when it is first read.
        Object.size, Object.isEmpty, Object.keys;
        std.puts("|"); ${calls}; std.puts("|");
        std.puts(size + " " + isEmpty + "|");`;
      const [, allocations, answers] = output("--std", "--trace", "-e", program).split("|");
      return { allocations, answers: answers.split("\n").at(-1) };
    };

    for (const [name, [value, size]] of Object.entries(values)) {
      it(name, () => {
        const calls = "size = Object.size(value); isEmpty = Object.isEmpty(value)";
        assert.deepEqual(traced(value, calls), {
          allocations: "",
          answers: `${size} ${size === 0}`,
        });
      });
    }

    it("where the same trace shows that Object.keys does", () => {
      assert.match(traced("{}", "Object.keys(value)").allocations, /^A /m);
    });
  });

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

  it("runs at most 3% more instructions to add and delete properties", async function () {
    const rows = await overhead("quickjs");
    if (rows.notRun) this.skip();
    for (const { loop, ratio } of rows) assert.ok(ratio > 1 && ratio <= 1.03, `${loop}: ${ratio}`);
  });
});
