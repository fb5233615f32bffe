// That the whole programs are moved over, and that each figure responds to what it measures.
import assert from "node:assert/strict";
import vm from "node:vm";
import { jobScripts } from "../../../bench/programs/job-script.ts";
import { measureJob } from "../../../bench/programs/measure.ts";
import { programs } from "../../../bench/programs/programs.ts";
import { recipes } from "../../../native/builder/recipes.ts";
import { builds } from "../../../runner/builds.ts";
import { engines } from "../../../runner/engines.ts";

describe("a whole program", function () {
  this.timeout(300_000);

  for (const name of Object.keys(programs)) {
    it(`${name} gives the same output after the move`, async () => {
      const { before, after, fixes } = await jobScripts(name);
      const output = (script) => vm.runInNewContext(`${script}\nfinished`);
      const expected = await output(before);
      assert.ok(expected.length > 100, expected);
      assert.equal(await output(builds.portable() + after), expected);
      assert.equal(after !== before, fixes > 0);
    });
  }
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

    it("show the calls, and the lists that are no longer made", async () => {
      const figures = await measureJob(engine, shell, {
        before: idiom,
        after: job("Object.size(o)"),
      });
      const saved = ([before, after]) => before - after;
      assert.equal(figures.calls, 100);
      assert.ok(saved(figures.bytes) > 100 * 2000 * 7, `${figures.bytes}`);
      assert.ok(saved(figures.instructions) > 100 * 2000, `${figures.instructions}`);
    });

    it("show the bytes of a job that outgrows the heap many times", async () => {
      const script = (count) => `var kept = [];
        for (var i = 0; i < ${count}; i++) kept[i % 3000] = JSON.parse('"' + "a".repeat(10000) + i + '"');
        var finished = Promise.resolve(1);`;
      const { bytes } = await measureJob(engine, shell, {
        before: script(10_000),
        after: script(0),
      });
      // An engine makes between one and four copies of each text.
      const copies = (bytes[0] - bytes[1]) / 10_000 / 10_000;
      assert.ok(copies > 1 && copies < 4.5, `${copies}`);
    });

    it("are refused if the output changes", () =>
      assert.rejects(
        measureJob(engine, shell, { before: idiom, after: job("1") }),
        /changed .* output/,
      ));
  });
}
