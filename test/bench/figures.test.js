// What the benchmark makes of its times. The times here are made up.
import assert from "node:assert/strict";
import { verdict } from "../../bench/speed/ratios.ts";
import { bareLoop, idiom, ours } from "../../bench/speed/contenders.ts";
import { docs } from "../../bench/speed/docs.ts";
import { engines } from "../../bench/speed/platforms.ts";
import { inputs } from "../../bench/speed/inputs.ts";
import { entrants, groupsOn, peersShown, withoutLoop } from "../../bench/speed/measure.ts";
import { overheadCell, patched } from "../../bench/speed/summary.ts";

describe("the benchmark's ratio", () => {
  for (const [loop, ourTime, idiomTime, expected] of [
    [50, 80, 70, "1.5× slower"],
    [50, 60, 20_050, "2,000× faster"],
    [1, 101, 116, "as fast"],
    [1, 116, 101, "as fast"],
    [1, 2.1, 3, "as fast"],
    [1, 1.001, 41, "over 40× faster"],
    [1, 0.9, 41, "over 40× faster"],
    [1, 13, 1, "over 12× slower"],
    [1, 0.9, 1.5, "as fast"],
  ]) {
    it(`of ${ourTime} ns to ${idiomTime}, with ${loop} of loop, is "${expected}"`, () => {
      const timings = withoutLoop({ [bareLoop]: loop, [ours]: ourTime, [idiom]: idiomTime });
      assert.equal(verdict({ timings }), expected);
    });
  }
});

describe("the benchmark's small objects", () => {
  it("have 32 different lists of up to 7 keys", () => {
    const { make, distinct } = inputs["mixed JSON"]();
    const lists = Array.from({ length: distinct }, (_, i) => Object.keys(make(i)));
    assert.equal(new Set(lists.map(String)).size, 32);
    assert.equal(Math.max(...lists.map((list) => list.length)), 7);
  });
});

describe("the benchmark's pages", () => {
  /** The files of a full run in which every peer takes 100 ns, but Firefox's idiom 50. */
  const written = async (ourTime) => {
    const rows = Object.keys(engines).flatMap((engine) =>
      groupsOn(engine).flatMap((group) =>
        group.works.map((work) => {
          const names = entrants(group, peersShown[engine] ?? []);
          const times = names.map((name) => [name, name === bareLoop ? 0 : 100]);
          const timings = withoutLoop({
            ...Object.fromEntries(times),
            [ours]: ourTime(work),
            ...(engine === "firefox" && { [idiom]: 50 }),
          });
          return { engine, method: group.method, work, timings };
        }),
      ),
    );
    const files = await docs({
      rows,
      overheads: Object.fromEntries(patched.map((engine) => [engine, [{ ratio: 1 }]])),
      weights: [{ name: ours, browser: 600, node: 5000, load: 1e7 }],
      setting: "Three.",
    });
    for (const [file, text] of Object.entries(files)) {
      assert.doesNotMatch(text, /NaN|∞|not compared|\bundefined\b(?!`)/, file);
    }
    const plain = (file) => files[file].replace(/\s+/g, " ");
    return { readme: plain("README.md"), page: plain("docs/performance.md"), files };
  };

  it("give the worst case beside the typical one, and name what the idiom wins", async () => {
    const losses = { "20,000 keys": 300, "sparse array": 500 };
    const { readme, page } = await written(({ input }) => losses[input] ?? 25);
    assert.ok(readme.includes("SpiderMonkey | 4× faster | 4× faster | 5× slower |"), readme);
    assert.ok(readme.includes("Node | 4× faster | 4× faster | 3× slower |"), readme);
    assert.ok(readme.includes("Firefox | 2× faster | 2× faster | 6× slower |"), readme);
    assert.match(page, /\| 600 \| 5,000 \|/);
    assert.match(page, /V8 \| 8 of \d+ \| 5× slower \(`size`, sparse array/);
    assert.match(page, /Large objects, worst \| 3× slower \|/);
  });

  it("report no gain within the noise, and pass over calls that have no time", async () => {
    const time = ({ call }) => (call === "first" ? "too fast to time" : 90);
    const { readme, page, files } = await written(time);
    assert.doesNotMatch(readme + page, /× faster \|/);
    assert.match(page, /V8 \| 0 of \d+ /);
    assert.equal(Object.values(files).filter((text) => text.startsWith("<svg")).length, 4);
  });

  it("give the typical and the worst change in instructions, or why there is none", () => {
    const loops = [1.02, 0.99, 1.001].map((ratio) => ({ ratio }));
    assert.match(overheadCell(loops), /\+0\.1% typical, \+2% at worst/);
    assert.match(overheadCell({ notRun: "a tool is missing" }), /not run: a tool is missing/);
  });
});
