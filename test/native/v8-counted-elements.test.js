// The hooks that keep V8's count of a table of ids, once it has been counted often.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { countInstructions } from "../../bench/instructions.ts";
import { builtProgram } from "../../native/builder/cache.ts";

/** What to start a table from, a value for it, and what to do to it when it is filled. */
const tables = {
  "an object": ["{}", "1"],
  "an object with no prototype": ["Object.create(null)", "1.5"],
  "an array of small integers": ["Array(0)", "1"],
  "an array of doubles": ["Array(0)", "1.5"],
  "an array of objects": ["Array(0)", "null"],
  "a non-extensible object": ["{}", "1", "Object.preventExtensions"],
  "a sealed array": ["Array(0)", "1", "Object.seal"],
  arguments: ["(function () { 'use strict'; return arguments; })()", "1"],
};

/** Statements on a table `o`, an index `i` below its `end`, and a value `v`. Each is a call site. */
const edits = [
  "o[i] = v",
  "o[i] = v, o[i + 1] = v",
  "o[end - 1] = v",
  "o[end + (i % 3)] = v",
  // One site that both grows the table and fills its holes.
  "for (var at of [end, i]) o[at] = v",
  "for (var it of [[1, , 3], o]) it[it === o ? i : 1] = v",
  "storeAnywhere(o, i, v)",
  "Reflect.set(o, i, v)",
  "delete o[i]",
  "delete o[end - 1]",
  "Object.assign({}, o), { ...o }",
];
const arrayEdits = [
  "o.push(v)",
  "o.pop()",
  "o.pop(), o.pop(), o.push(v), o.push(v)",
  "o.shift()",
  "o.unshift(v)",
  "o.length -= 3",
  "o.length -= 3, o.push(v, v, v)",
  "o.length += 3",
  "o.splice(i, 2, v)",
  "o.fill(v, i, i + 3)",
  "o.copyWithin(i, 0, 3)",
  "o.reverse()",
  "Array.of.call(function () { return o; }, ...Array(end - 9).fill(v)), holes(o)",
  // The comparator has the array counted again, and the sort then undoes its edit.
  "var once = 1; o.sort(() => (once-- > 0 && (holes(o), countOften(o)), 0)), holes(o)",
  "check(o.slice()), check([...o]), check(o.concat())",
];

const helpers = `
  function countOften(o) { for (var n = 0; n < 20; n++) Object.size(o); }
  function check(o) {
    var actual = [Object.size(o), Object.isEmpty(o)], { length } = Object.keys(o);
    if (actual[0] !== length || actual[1] !== !length) throw new Error(actual + " for " + length);
  }`;

/** Edits two like tables at random, and counts only one. Prints how many edits ran in TurboFan's code. */
const walk = ([start, value, lock = "Object"], optimises) => `${helpers}
  var seed = 1, random = (n) => (seed = (seed * 48271) % 2147483647) % n;
  function holes(o) { for (var i = 0; i < 99; i += 3) delete o[i]; }
  function storeAnywhere(o, i, v) { o[i] = v; }
  %NeverOptimizeFunction(storeAnywhere);
  for (var i = 0; i < 50; i++) storeAnywhere({ ["k" + i]: 1, 0: 1 }, 0, 1);
  function make() {
    var o = ${start};
    for (var i = 1; i < 300; i += 1 + (i % 3 === 0)) o[i] = ${value};
    return ${lock}(o);
  }
  var sources = ${JSON.stringify(edits)}.concat(Array.isArray(make()) ? ${JSON.stringify(arrayEdits)} : []);
  var optimised = 0, edits = sources.map((source) => Function("o", "i", "v", "end",
    "optimised += (%GetOptimizationStatus(arguments.callee) >> 12) & 1;" + source));
  for (var run = 0; run < 60; run++) {
    var counted = make(), twin = make(), history = [];
    for (var step = 0; step < 30; step++) {
      if (step === 0 || random(2)) check(counted), countOften(counted);
      if (random(50) === 0) gc({ type: random(4) ? "minor" : "major" });
      var choice = random(edits.length), edit = edits[choice];
      var end = Array.isArray(twin) ? twin.length : Number(Object.keys(twin).at(-1)) + 1;
      var index = random(4) ? random(end - 3) : random(3);
      history.push(sources[choice] + " at " + index);
      if (${optimises} && run % 10 === 5) %PrepareFunctionForOptimization(edit), %OptimizeFunctionOnNextCall(edit);
      for (var o of [twin, counted]) {
        try { edit(o, index, ${value}, end); }
        catch (error) { if (!(error instanceof TypeError)) throw new Error(error + " after " + history); }
      }
    }
    check(counted);
    if (String(Object.entries(counted)) !== String(Object.entries(twin))) throw new Error(history);
  }
  print(optimised);`;

const tiers = {
  "with no feedback": ["--no-use-ic", "--jitless"],
  "in Ignition": ["--jitless"],
  "in Sparkplug's code": ["--always-sparkplug", "--no-turbofan"],
  "in TurboFan's code": ["--no-concurrent-recompilation"],
};

describe("V8's counted elements", function () {
  // The build takes too long for a test to start it.
  const d8 = builtProgram("v8", "d8");
  before(function () {
    if (!d8) this.skip();
  });
  const flags = ["--allow-natives-syntax", "--expose-gc", "--no-lazy-feedback-allocation"];
  const output = (program, more = []) =>
    execFileSync(d8, [...flags, ...more, "-e", program], { encoding: "utf8" }).trim();

  for (const [where, tierFlags] of Object.entries(tiers)) {
    for (const [name, table] of Object.entries(tables)) {
      it(`stay exact in ${name} ${where}`, () => {
        const optimises = where.includes("TurboFan");
        assert.equal(Number(output(walk(table, optimises), tierFlags)) > 1000, optimises);
      });
    }
  }

  for (const edit of ["o[i] = 1.5", "o.pop(), o.push(1.5)"]) {
    it(`stay exact where TurboFan compiled ${edit} before any table was counted`, () => {
      const value = edit.includes("pop") ? "null" : "1.5";
      output(`${helpers}
        var make = () => Array(300).fill(${value}, 0, 200), edit = (o, i) => { ${edit} };
        %PrepareFunctionForOptimization(edit);
        edit(make(), 250), edit(make(), 250);
        %OptimizeFunctionOnNextCall(edit);
        edit(make(), 250);
        var o = make();
        countOften(o), edit(o, 250), check(o);`);
    });
  }

  it("do not take the count of a table that a collection has moved or freed", () => {
    const program = `${helpers}
      var held = [];
      for (var i = 0; i < 200; i++) {
        var o = Array(300).fill(1, i);
        countOften(o), (held[i % 7] = o);
        gc({ type: i % 5 ? "minor" : "major" });
        held.forEach(check), held.forEach(countOften);
      }`;
    output(program, ["--compact-on-every-full-gc"]);
  });

  const n = 10_000;
  const cost = (program) => countInstructions("v8", d8, ["-e", `var n = ${n}; ${program}`]);

  const loops = {
    pop: "var o = Array(n).fill(1.5, 9); while (o.length) o.pop(), size(o);",
    shift: "var o = Array(n).fill(1, 9); while (o.length) o.shift(), size(o);",
    "a shorter length": "var o = Array(n).fill(1, 9); while (o.length) o.length--, size(o);",
    "an overwrite": "var o = Array(n).fill(1, 9); for (var i = 0; i < n; i++) o[i] = i, size(o);",
    "a write to one of 20 tables": `var all = Array.from({ length: 20 }, () => Array(n));
      for (var i = 0; i < 20 * 20; i++) Object.size(all[i % 20]);
      for (var i = 0; i < n; i++) all[i % 20][i] = 1, size(all[i % 20]);`,
  };
  for (const [name, loop] of Object.entries(loops)) {
    it(`spare a scan after each step that is ${name}`, async () => {
      const added =
        (await cost(`var size = Object.size; ${loop}`)) -
        (await cost(`var size = Object.isExtensible; ${loop}`));
      assert.ok(added < n ** 2 / 2, `${added}`);
    });
  }

  const sites = { "one shape": 0, "many shapes": 9 };
  for (const [name, shapes] of Object.entries(sites)) {
    it(`are as cheap to write once the counting stops, where a store has seen ${name}`, async () => {
      const writes = (counts) => `var o = Array(n).fill(1, 9), set = (o, i) => { o[i] = i; };
        for (var i = 0; i < ${shapes} * 99; i++) set({ ["k" + (i % 9)]: 1, 0: 1 }, 0);
        for (var i = 0; i < ${counts}; i++) Object.size(o);
        (() => { for (var i = 0; i < 300 * n; i++) set(o, i % n); })();`;
      const ratio = (await cost(writes(100))) / (await cost(writes(0)));
      assert.ok(ratio < 1.5, `${ratio}`);
    });
  }
});
