// That the whole programs are moved over, and that each figure responds to what it measures.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import vm from "node:vm";
import { installPackages } from "../../../bench/install.ts";
import { jobScripts } from "../../../bench/programs/job-script.ts";
import { measureJob } from "../../../bench/programs/measure.ts";
import { inPrograms } from "../../../bench/programs/packages.ts";
import { programs } from "../../../bench/programs/programs.ts";
import { shellsOf } from "../../../bench/instructions.ts";
import { recipes } from "../../../native/builder/recipes.ts";
import { engines } from "../../../runner/engines.ts";
import { inProject } from "../../../scripts/lib/project.ts";
import { needsSource } from "../../support/engine-source.js";

describe("a whole program", function () {
  this.timeout(300_000);
  before(() => installPackages("bench/programs"));

  // The flag tells whether the job reached a method.
  const withAnswers = (size) => `var called = false;
    Object.size = (o) => (called = true, ${size});
    Object.isEmpty = (o) => Object.size(o) === 0;`;
  // Wrong for a test for zero, and past any limit.
  const wrongSize = "Object.keys(o).length === 1 ? 0 : 1000";
  const run = async (script) => {
    const realm = vm.createContext();
    return { output: await vm.runInContext(`${script}\nfinished`, realm), called: realm.called };
  };

  for (const [name, program] of Object.entries(programs)) {
    it(`${name} gives the same output in each version, and no longer with wrong answers`, async () => {
      const { before, after, counter } = await jobScripts(program);
      const expected = (await run(before)).output;
      assert.ok(expected.length > 100, expected);
      const { output, called } = await run(withAnswers("Object.keys(o).length") + after);
      assert.equal(output, expected);
      assert.equal(called, !["typescript", "prettier", "redux"].includes(name));
      if (program.counter) assert.equal((await run(counter)).output, expected);
      if (!called) return;
      const wrong = await run(withAnswers(wrongSize) + after).catch(String);
      assert.notEqual(wrong.output, expected);
    });
  }

  it("has a job whose types check", () => {
    const tsc = inProject("node_modules/typescript/bin/tsc");
    const { status, stdout } = spawnSync(process.execPath, [tsc, "-p", inPrograms("jobs")]);
    assert.equal(status, 0, String(stdout));
  });
});

describe("a published program", () => {
  needsSource("quickjs");

  it("runs on an engine that lacks the methods", async () => {
    const finds = (type) => `var finished = Promise.resolve(typeof Object.size === "${type}");`;
    const scripts = {
      before: finds("undefined"),
      after: "var finished = Promise.resolve(true);",
      counter: finds("undefined"),
    };
    const shells = await shellsOf("quickjs");
    assert.equal((await measureJob("quickjs", shells, scripts)).calls, 0);
    await assert.rejects(
      measureJob("quickjs", shells, { ...scripts, before: finds("function") }),
      /move changed/,
    );
  });
});

for (const engine of Object.keys(recipes)) {
  describe(`the figures of a job on ${engine}`, function () {
    this.timeout(300_000);
    const shell = engines[`${engine}-builtin`].find();
    before(function () {
      if (!shell) this.skip();
    });

    const job = (count) => `var o = {}, total = 0, kept;
      for (var i = 0; i < 2000; i++) o["key" + i] = i;
      for (var i = 0; i < 100; i++) total += ${count};
      var finished = Promise.resolve(total);`;
    const idiom = job("(kept = Object.keys(o)).length");

    const measure = (scripts) => measureJob(engine, { unpatched: shell, patched: shell }, scripts);
    const moved = job("Object.size(o)");

    it("show the calls, and the lists that are no longer made", async () => {
      const { calls, bytes, instructions, milliseconds } = await measure({
        before: idiom,
        after: moved,
        counter: job("2000"),
      });
      assert.equal(calls, 100);
      assert.equal(milliseconds.filter(([before, after]) => before > 0 && after > 0).length, 20);
      for (const version of ["after", "counter"]) {
        assert.ok(bytes.before - bytes[version] > 100 * 2000 * 7, JSON.stringify(bytes));
        assert.ok(
          instructions.before - instructions[version] > 100 * 2000,
          JSON.stringify(instructions),
        );
      }
    });

    it("have the instructions of a job that makes no call", async () => {
      const { calls, instructions } = await measure({ before: idiom, after: idiom });
      assert.equal(calls, 0);
      assert.ok(instructions.after > 100 * 2000, JSON.stringify(instructions));
    });

    it("show the bytes of a job that outgrows the heap many times", async () => {
      const script = (count) => `var kept = [];
        for (var i = 0; i < ${count}; i++) kept[i % 3000] = JSON.parse('"' + "a".repeat(10000) + i + '"');
        var finished = Promise.resolve(Object.size({ kept }));`;
      const { bytes } = await measure({
        before: script(10_000),
        after: script(0),
        counter: script(0),
      });
      // An engine makes between one and four copies of each text.
      const copies = (bytes.before - bytes.after) / 10_000 / 10_000;
      assert.ok(copies > 1 && copies < 4.5, `${copies}`);
    });

    it("are refused if the output changes", async () => {
      await assert.rejects(measure({ before: idiom, after: job("1") }), /move changed/);
      await assert.rejects(
        measure({ before: idiom, after: moved, counter: job("1") }),
        /release changed/,
      );
    });
  });
}
