// That the benchmark runs and checks its answers. No test depends on a time.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { uniqBy } from "es-toolkit";
import { patched, polyfilled } from "../../../bench/speed/platforms.ts";
import { everyPeer } from "../../../bench/speed/cases.ts";
import { editLoops } from "../../../bench/speed/edit-loops.ts";
import { runOnce } from "../../../bench/speed/timings.ts";
import { overhead } from "../../../bench/speed/overhead.ts";
import { engines } from "../../../runner/engines.ts";
import { makeScratch } from "../../../scripts/lib/scratch.ts";

describe("the benchmark", () => {
  for (const engine of [...polyfilled, ...patched]) {
    it(`times right answers on ${engine}, and no wrong one`, async function () {
      if (engines[engine].optional && !engines[engine].find()) this.skip();
      const loops = uniqBy(
        Object.keys(editLoops),
        (it) => editLoops[it].method + editLoops[it].edit,
      );
      const others = [
        { input: "5 keys", call: "not optimised" },
        { input: "Writing to both in turn", call: "later use" },
      ];
      const groups = [
        { method: "size", works: [{ input: "empty array", call: "repeated" }] },
        ...loops.map((input) => ({
          method: editLoops[input].method,
          works: [{ input, count: 20, call: "in a loop" }],
        })),
        ...others.map((work) => ({ method: "size", works: [work] })),
      ];
      const cases = Object.values(await runOnce(engine, groups, everyPeer(engine)));
      const { getOwnPropertyNames, ...right } = cases.shift();
      assert.equal(getOwnPropertyNames, "wrong answer");
      assert.ok("object-size" in right && "Object.keys" in right);
      assert.equal(cases.length, loops.length + others.length);
      for (const [name, timing] of [right, ...cases].flatMap(Object.entries)) {
        assert.ok(timing > 0, `${name}: ${timing}`);
      }
    });
  }

  it("does not build SpiderMonkey unasked", async () => {
    // The cache is empty, and with nothing else on PATH a build would fail at once.
    const folder = makeScratch();
    fs.writeFileSync(path.join(folder, "valgrind"), "", { mode: 0o755 });
    const { env } = process;
    process.env = { PATH: folder, XDG_CACHE_HOME: folder };
    const { notRun } = await overhead("spidermonkey").finally(() => (process.env = env));
    assert.match(notRun, /unpatched SpiderMonkey, which --measure overhead builds/);
  });
});
