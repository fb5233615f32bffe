// What the suite cannot say of SpiderMonkey's built-ins. No test depends on a time.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { countInstructions } from "../../bench/instructions.ts";
import { builtProgram } from "../../native/builder/cache.ts";
import { itAgreesInEachTier } from "./support/run-random-edits.js";

describe("SpiderMonkey with the built-ins", function () {
  this.timeout(300_000);

  // The build takes too long for a test to start it.
  const js = builtProgram("spidermonkey", "js");
  before(function () {
    if (!js) this.skip();
  });
  const output = (...args) => execFileSync(js, args, { encoding: "utf8" }).trim();

  itAgreesInEachTier("spidermonkey", () => js, 300);

  describe("allocates nothing to count", () => {
    const dictionary = "Object.fromEntries(Array.from({ length: 2000 }, (_, i) => ['k' + i, i]))";
    const values = {
      "an empty object": ["{}", 0],
      "a dictionary": [dictionary, 2000],
      "a dictionary with a Symbol": [`Object.assign(${dictionary}, { [Symbol()]: 1 })`, 2000],
      "a function": ["Object.assign(function () {}, { a: 1 })", 1],
      "a dense array": ["Object.assign([1, 2], { a: 1 })", 3],
      "an array with a hole": ["[1, , 3]", 2],
      "a sparse array": ["Object.assign([], { 1e9: 1 })", 1],
      "a frozen array": ["Object.freeze([1, 2])", 2],
      "a typed array of 2 ** 28 elements": ["new Uint8Array(2 ** 28)", 268435456],
      "a typed array of 2 ** 32 elements": ["new Uint8Array(2 ** 32)", 4294967296],
      "a rope": ["newRope('a'.repeat(10000), 'b'.repeat(10000))", 20000],
    };

    /** How much the heaps grow over many calls that follow a collection, and the last result. */
    const measured = (value, calls) => {
      const program = `var value = ${value}, result, i;
        var heap = performance.mozMemory.gc;
        var used = () => heap.gcBytes + heap.zone.mallocBytes + gcparam("minorGCNumber");
        gc(undefined, "shrinking");
        used();
        var before = used();
        for (i = 0; i < 100000; i++) result = ${calls};
        print(used() - before, result);`;
      // The JITs allocate for themselves, and a small nursery soon shows anything that is put in it.
      const flags = ["--no-blinterp", "--no-baseline", "--no-ion", "--nursery-size=1"];
      return output(...flags, "-e", program).split(" ");
    };
    const growthOfLoop = (value) => measured(value, "Object.is(value)")[0];

    for (const [name, [value, size]] of Object.entries(values)) {
      it(name, () => {
        const growth = growthOfLoop(value);
        assert.deepEqual(measured(value, "Object.size(value)"), [growth, `${size}`]);
        assert.deepEqual(measured(value, "Object.isEmpty(value)"), [growth, `${size === 0}`]);
      });
    }

    it("where the same measure shows that Object.keys does", () => {
      assert.notEqual(measured("{}", "Object.keys(value).length")[0], growthOfLoop("{}"));
    });
  });

  it("stops isEmpty at the first element of an array with holes", async () => {
    const cost = (calls) => {
      const program = `var a = Array(100000).fill(1); delete a[1];
        for (var i = 0; i < ${calls}; i++) assertEq(Object.isEmpty(a), false);`;
      return countInstructions("spidermonkey", js, ["-e", program]);
    };
    const [once, often] = await Promise.all([cost(1), cost(1001)]);
    assert.ok((often - once) / 1000 < 10_000, `${once}, ${often}`);
  });

  it("keeps the count of a dictionary whose sparse elements become dense", () => {
    const program = `var o = { a: 1 };
      for (var i = 4095; i >= 0; i--) { o[i] = 1; assertEq(Object.size(o), 4097 - i); }
      print(Object.size(o));`;
    assert.equal(output("-e", program), "4097");
  });

  it("counts the lazy properties of a global, and an object of another compartment", () => {
    const program = `var other = newGlobal({ newCompartment: true });
      var values = [other, other.eval("({ a: 1, [Symbol()]: 2 })"), evalcx("lazy"), globalThis];
      print(values.map((value) => Object.size(value) - Object.keys(value).length));`;
    assert.equal(output("-e", program), "0,0,0,0");
  });
});
