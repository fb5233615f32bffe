// What the benchmark makes of its times. The times here are made up.
import assert from "node:assert/strict";
import { steady } from "../../bench/format.ts";
import { parts } from "../../bench/render/render.ts";
import { charts } from "../../bench/speed/chart.ts";
import { kindsByRow } from "../../bench/render/explainer.ts";
import { bareLoop, idiom, ours } from "../../bench/speed/contenders.ts";
import { gathered, withoutLoop } from "../../bench/speed/timings.ts";
import { kinds } from "../../bench/speed/inputs.ts";
import { verdict } from "../../bench/speed/ratios.ts";
import { sampleRecords } from "./support/sample-records.js";

describe("the figure of several runs", () => {
  for (const [runs, expected] of [
    [[15, 12, 14], 14],
    [[38, 19, 21], 20],
    [[7300, 11_000, 8400], 8000],
    [[5.44, 5.41, 5.6], 5.4],
    [[1000, 1000, 1000], 1000],
  ]) {
    it(`is ${expected} for ${runs.join(", ")}`, () => assert.equal(steady(runs), expected));
  }

  it("is missing if one run has no time", () => {
    const runs = [5, "too fast to time", 6].map((timing) => ({ case: { [ours]: timing } }));
    assert.deepEqual(gathered(runs), { case: { [ours]: "too fast to time" } });
    runs[2].case[ours] = "wrong answer";
    assert.deepEqual(gathered(runs), { case: { [ours]: "wrong answer" } });
  });
});

describe("the benchmark's ratio", () => {
  for (const [loop, ourTimes, idiomTime, expected] of [
    [50, [80], 70, "1.5× slower"],
    [50, [60], 20_050, "2,000× faster"],
    [1, [101], 108, "as fast"],
    [1, [108], 101, "as fast"],
    [1, [2.1], 3, "as fast"],
    [1, [1.001], 41, "over 40× faster"],
    [1, [0.9], 41, "over 40× faster"],
    [1, [13], 1, "over 12× slower"],
    [1, [0.9], 1.5, "as fast"],
    [0, [150, 95, 160], 100, "as fast"],
    [0, [118, 112, 121], 100, "1.2× slower"],
    [0, [120, 130, 190], 100, "1.2–1.9× slower"],
    [0, [340, 250, 390], 100, "3× slower"],
  ]) {
    it(`of ${ourTimes} ns to ${idiomTime}, with ${loop} of loop, is "${expected}"`, () => {
      const runs = ourTimes.map((time) => ({
        row: withoutLoop({ [bareLoop]: loop, [ours]: time, [idiom]: idiomTime }),
      }));
      assert.equal(verdict({ timings: gathered(runs).row }), expected);
    });
  }
});

describe("the benchmark's tables", () => {
  const rendered = (records) => {
    const read = (name) => records[name];
    const all = { ...parts(read), ...Object.fromEntries(charts(read)) };
    for (const [name, text] of Object.entries(all)) {
      assert.doesNotMatch(text, /NaN|∞|Infinity|undefined/, name);
      all[name] = text.replaceAll("\u00a0", " ");
    }
    return all;
  };
  const whenOurs = (time) =>
    rendered(sampleRecords((it) => (it.contender === ours ? time(it) : undefined)));
  const has = (text, expected) => assert.ok(text.includes(expected), `No ${expected} in\n${text}`);

  it("give the worst case beside the typical one, and name what the idiom wins", () => {
    const losses = { "20,000 keys": 300, "sparse array": 500 };
    const all = rendered(
      sampleRecords(({ engine, contender, input }) => {
        if (engine === "firefox today") return 50;
        return contender === ours ? losses[input] : undefined;
      }),
    );
    assert.match(
      all["built-ins"],
      /V8 \| 4× faster \| 10 of \d+ \| 5× slower: `size`, sparse array/,
    );
    assert.match(all["built-ins"], /Firefox \| 2× faster \| 4 of \d+ \| 6× slower: `size`, 20,000/);
    has(all.polyfill, "Any input, worst | 5× slower | 3× slower |");
    has(all.headline, "4× faster. Worst case: 5× slower, or 6× slower against today's browsers");
    has(all.overhead, "V8 1.0 | +0.1% (+2%) | 2000-01-01, `1234abc` |");
    assert.match(all["weight-sentence"], /import takes 600 bytes, and `object-size\/auto` 1,700\./);
  });

  it("put each method beside its own idiom", () => {
    const all = rendered(
      sampleRecords(({ method, contender }) =>
        method === "isEmpty" && contender === idiom ? 860 : undefined,
      ),
    );
    has(all["call-times"], "`size`, Proxy | 25 ns (100 ns) |");
    has(all["call-times"], "`isEmpty`, Proxy | 25 ns (860 ns) |");
  });

  it("say so where the idiom wins on small objects, and only there", () => {
    const all = rendered(
      sampleRecords(({ engine, contender, input }) => {
        const isQuick = ["jsc-builtin", "firefox today"].includes(engine) && contender === idiom;
        return isQuick && input === "mixed JSON" ? 10 : undefined;
      }),
    );
    has(all["small-objects"], "| JavaScriptCore | 25 ns (100 ns) | 25 ns (10 ns) |");
    assert.match(all["small-objects"], /idiom beats .* in today's Firefox and JavaScriptCore\.$/);
    assert.doesNotMatch(rendered(sampleRecords())["small-objects"], /beats/);
  });

  it("report no gain within the noise, and pass over calls that have no time", () => {
    const all = whenOurs(({ call }) => (call === "first" ? "too fast to time" : 95));
    assert.doesNotMatch(all["built-ins"] + all.polyfill + all.headline, /× faster/);
    assert.match(all["built-ins"], /V8 \| as fast \| 0 of \d+ /);
  });

  it("state the spread between runs", () => {
    const all = rendered(
      sampleRecords(({ input, run }) => (input === "Proxy" ? [38, 19, 20] : [100, 104, 99])[run]),
    );
    has(all["speed-runs"], "| V8 1.0 built-in, Chromium 1.0 | 5% (95%) | 2000-01-01, `1234abc` |");
  });

  it("say which engines ran on another machine", () => {
    const records = sampleRecords();
    assert.match(rendered(records)["speed-runs"], /Machine: Linux, 2 cores of Some Processor\.$/);
    records["speed/quickjs-builtin"].machine = "Another";
    assert.match(rendered(records)["speed-runs"], /Some Processor\. QuickJS built-in: Another\.$/);
  });

  it("say constant time only where every input of the row took it", () => {
    const all = whenOurs(({ engine, method, input, count }) => {
      if (engine !== "quickjs-builtin") return undefined;
      const scans = input === "sealed array" || (input === "dictionary" && method === "size");
      return scans ? count : undefined;
    });
    has(all["constant-time"], "after deletions | `isEmpty` | both |");
    has(all["constant-time"], "non-extensible | neither | both |");
    has(all["constant-time"], "Typed array | both | both |");
    has(all.headline, "constant time in 3 of 4 engines");
  });

  it("say in the headline which engines scan a table of ids", () => {
    const all = whenOurs(({ engine, input, count }) =>
      engine !== "quickjs-builtin" && input === "ids with gaps" ? count : undefined,
    );
    has(all.headline, "keyed by ids, counted often: constant time in 1 of 4 engines");
  });

  it("say constant time where a compiler removed only the call on the smaller input", () => {
    const all = whenOurs(({ input, count }) => {
      if (input === "shared shape") return count === 10 ? 1 : 15;
    });
    has(all["constant-time"], "Shared shape | both | both | both | both |");
  });

  it("have a row on constant time for each kind of input", () => {
    assert.deepEqual(Object.values(kindsByRow).flat().sort(), Object.keys(kinds).sort());
  });

  it("show one quadratic loop among linear ones", () => {
    const all = whenOurs(({ input, count }) =>
      input === "deleting 0 to n, shuffled" ? count : undefined,
    );
    has(all["edit-loops"], "| `isEmpty`, deleting in any order | 10× (100×) |");
    has(all["edit-loops"], "| `size`, deleting ids | 10× (10×) |");
  });

  it("are joined by charts with a point for each size on each line", () => {
    const all = rendered(sampleRecords());
    const pointsByLine = (file) =>
      [...all[file].matchAll(/aria-label="line"[^>]*><path d="([^"]*)"/g)].map(
        ([, path]) => path.split("L").length,
      );
    assert.deepEqual(pointsByLine("docs/performance-size.svg"), [7, 7, 7, 7]);
    assert.deepEqual(pointsByLine("docs/performance-node-isEmpty.svg"), [7, 7, 7]);
  });

  it("show as not run what has no record, and nothing else", () => {
    const records = sampleRecords();
    const [none, full] = [rendered({}), rendered(records)];
    const fromThese = Object.keys(full).filter((name) => full[name] !== none[name]);
    assert.equal(fromThese.filter((name) => name.endsWith(".svg")).length, 4);
    for (const name of fromThese) {
      assert.match(none[name], /not run/, name);
      if (name !== "headline") assert.doesNotMatch(full[name], /not run/, name);
    }
    for (const name of Object.keys(records)) {
      assert.notDeepEqual(rendered({ [name]: records[name] }), none, name);
    }
    const { headline } = rendered({ ...records, "speed/v8-builtin": undefined });
    has(headline, "built-in (not run on V8) | A large object: constant time in 3 of 3");
  });
});
