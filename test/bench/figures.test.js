// What the benchmark makes of its times. The times here are made up.
import assert from "node:assert/strict";
import { steady } from "../../bench/format.ts";
import { parts } from "../../bench/render/render.ts";
import { chart } from "../../bench/render/chart.ts";
import { kindsByRow } from "../../bench/render/constant-time.ts";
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
    [0, [150, 160, 240], 100, "1.6× slower"],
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
    const all = { ...parts(read), chart: chart(read) };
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
    const losses = { "1,000 keys": 300, "sparse array": 500 };
    const all = rendered(
      sampleRecords(({ engine, contender, input }) => {
        if (engine === "firefox today") return 50;
        return contender === ours ? losses[input] : undefined;
      }),
    );
    assert.match(
      all["built-ins"],
      /V8 1.0 \| 4× faster \| 4× faster \| 5× slower: `size`, sparse array.* \| 10 of /,
    );
    assert.match(
      all["built-ins"],
      /Firefox 1.0 \| 2× faster \| 2× faster \| 6× slower: `size`, 1,000.* \| 4 of /,
    );
    has(
      all.headline,
      "4× faster to 2× faster, by engine. The worst case of any input is 6× slower, in Firefox 1.0.",
    );
    has(all["other-code"], "Instructions to edit objects | +0.1% (at worst +2%) |");
    assert.match(all.headline, /import takes 600 bytes, and `object-size\/auto` 1,700\./);
  });

  it("show the same worst case on every page, however it is rounded", () => {
    const all = whenOurs(({ engine, input, run }) => {
      if (input === "Proxy")
        return { node: [470, 470, 470], firefox: [400, 460, 560] }[engine]?.[run];
    });
    assert.match(all.polyfill, /4\.7× slower[^]*Firefox .* 5× slower/);
    assert.match(all.headline, /polyfill.*is 5× slower, in Firefox/);
  });

  it("end a range with the least gain that is shown", () => {
    const runs = { "v8-builtin": [36, 36, 36], "jsc-builtin": [25, 38, 45] };
    const all = whenOurs(({ engine, run }) => runs[engine]?.[run]);
    has(all["built-ins"], "| JavaScriptCore 1.0 | 3× faster |");
    has(all.headline, "4× faster to 2.8× faster, by engine");
  });

  it("put today's browsers, and code that is not optimised, in the explainer", () => {
    const table = rendered(
      sampleRecords(({ engine, contender, call }) => {
        if (contender !== idiom) return undefined;
        return call === "not optimised" ? 250 : engine === "firefox today" ? 5 : undefined;
      }),
    )["against-the-idiom"];
    has(table, "| SpiderMonkey 1.0 | Firefox 1.0 |");
    has(table, "| 5 keys | 4× faster | 4× faster | 5× slower | 4× faster |");
    has(table, "compilers off | 10× faster | 10× faster | 10× faster |");
  });

  it("show what a counted table pays, and not as the cost of a call", () => {
    const all = whenOurs(({ input }) => (input === "Writing to it" ? 700 : undefined));
    has(all["other-code"], "| Writing to it | 7× slower |");
    assert.doesNotMatch(all["built-ins"], /slower/);
  });

  it("report no gain within the noise, and say how many calls have no time", () => {
    const all = whenOurs(({ call }) => (call === "first" ? "too fast to time" : 95));
    assert.doesNotMatch(all["built-ins"] + all.polyfill + all.headline, /× faster/);
    has(all["built-ins"], "| Firefox 1.0 | as fast | as fast | as fast | 0 of 22 | 20 more |");
  });

  it("state the spread between runs", () => {
    const all = rendered(
      sampleRecords(({ input, run }) => (input === "Proxy" ? [38, 19, 20] : [100, 104, 99])[run]),
    );
    has(all["speed-runs"], "typically 5%, and at worst 95%");
  });

  it("say which engines ran on another machine", () => {
    const records = sampleRecords();
    records["speed/quickjs-builtin"].machine = "Another";
    has(rendered(records)["speed-runs"], "On Another: QuickJS 1.0 (2000-01-01, `1234abc`).");
  });

  it("say constant time only where every input of the row took it", () => {
    const all = whenOurs(({ engine, method, input, count }) => {
      if (engine !== "quickjs-builtin") return undefined;
      const scans = input === "sealed array" || (input === "ids with gaps" && method === "size");
      return scans ? count : undefined;
    });
    has(all["constant-time"], "close together) | only `isEmpty` | yes |");
    has(all["constant-time"], "without holes | no | yes |");
    has(all["constant-time"], "Typed array | yes | yes |");
  });

  it("say constant time where a compiler removed only the call on the smaller input", () => {
    const all = whenOurs(({ input, count }) => {
      if (input === "shared shape") return count === 10 ? 1 : 15;
    });
    has(all["constant-time"], "Object with a shape | yes | yes | yes | yes |");
  });

  it("have a row on constant time for each kind of input", () => {
    assert.deepEqual(Object.values(kindsByRow).flat().sort(), Object.keys(kinds).sort());
  });

  it("show one quadratic loop among linear ones", () => {
    const all = whenOurs(({ input, count }) =>
      input === "deleting 0 to n, shuffled" ? count : undefined,
    );
    has(all["constant-time"], "10× the keys | 10× (at worst 100×) |");
  });

  it("are joined by a chart of the whole loop's time", () => {
    const all = rendered(
      sampleRecords(({ contender, count }) => (contender === idiom ? count * 10 : undefined)),
    );
    const lines = [...all.chart.matchAll(/aria-label="line"[^>]*><path [^>]*?\bd="([^"]*)"/g)];
    assert.deepEqual(
      lines.map(([, path]) => path.split("L").length),
      [5, 5],
    );
    has(all.chart, "Object.keys(o).length: 250 ms");
    has(all.chart, "Object.size(o): 130 µs");
  });

  it("show as not run what has no record, and nothing else", () => {
    const records = sampleRecords();
    const [none, full] = [rendered({}), rendered(records)];
    const fromThese = Object.keys(full).filter((name) => full[name] !== none[name]);
    assert.ok(fromThese.includes("chart"));
    for (const name of fromThese) {
      assert.match(none[name], /not run/, name);
      if (name !== "headline") assert.doesNotMatch(full[name], /not run/, name);
    }
    for (const name of Object.keys(records)) {
      assert.notDeepEqual(rendered({ [name]: records[name] }), none, name);
    }
    const { headline } = rendered({ ...records, "speed/v8-builtin": undefined });
    has(headline, "by engine (not run on V8 and Chromium)");
  });
});
