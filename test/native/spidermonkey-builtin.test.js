// What the suite cannot say of SpiderMonkey's built-ins. No test depends on a time.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { countInstructions } from "../../bench/instructions.ts";
import { builtProgram } from "../../native/builder/cache.ts";
import { itAllocatesNothing } from "./support/no-allocation.js";
import { itScansNothing } from "./support/no-scan.js";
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

  /** How much the heaps grow over many calls that follow a collection, and the last result. */
  const measured = (value, call) => {
    const program = `var value = ${value}, result, i;
      var heap = performance.mozMemory.gc;
      var used = () => heap.gcBytes + heap.zone.mallocBytes + gcparam("minorGCNumber");
      gc(undefined, "shrinking");
      used();
      var before = used();
      for (i = 0; i < 100000; i++) result = ${call};
      print(used() - before, result);`;
    // The JITs allocate for themselves, and a small nursery soon shows anything that is put in it.
    const flags = ["--no-blinterp", "--no-baseline", "--no-ion", "--nursery-size=1"];
    return output(...flags, "-e", program).split(" ");
  };
  itAllocatesNothing(
    (value, call) => {
      const [growth, result] = measured(value, call);
      return [growth !== measured(value, "Object.is(value)")[0], result];
    },
    // These define their elements lazily, and the first call has them do it.
    { except: ["mapped arguments", "unmapped arguments", "sparse arguments", "a String object"] },
  );

  itScansNothing("spidermonkey", () => js, { except: ["isEmpty of mapped arguments"] });

  describe("the count of a table of ids", () => {
    const tables = `
      var table = (o, length = 400) => {
        for (var i = 0; i < length; i++) if (i % 3) o[i] = i;
        return o;
      };
      var counted = (o) => {
        for (var i = 0; i < 100; i++) Object.size(o);
        return o;
      };
      var check = (o, where) => {
        var { length } = Object.keys(o);
        assertEq(Object.isEmpty(o), length === 0, where);
        assertEq(Object.size(o), length, where);
      };`;
    const passes = (program, ...flags) =>
      assert.equal(output("--no-threads", ...flags, "-e", `${tables} ${program}; print(1)`), "1");

    /** Each reaches a hook. It runs on a table `o`, for each `i` from 0 to 199. */
    const edits = [
      "o[i * 2] = 1",
      "o[400 + i] = 1",
      "o[400 + i * 5] = 1",
      "delete o[i * 2]",
      "for (var key in o) delete o[key]; if (i % 2) o[500 + i] = o[501 + i] = 1, delete o[501 + i]",
      "delete o[i], delete o[399 - i]",
      "o[500 + i] = 1, delete o[500 + i], delete o[499 + i], (o[499 + i] = 1)",
      "o[50000 - i] = 1, (o[i] = 1)",
      "for (var j = 0; j < 30; j++) o[9000 - i * 30 - j] = 1",
      "Object.defineProperty(o, i, { enumerable: i % 2, configurable: true, writable: false })",
      "Object.preventExtensions(o), delete o[i], (o[i + 1] = 1)",
      "Object.setPrototypeOf(o, i % 2 ? null : {}), (o[i] = 1)",
      "o['name' + i] = 1, delete o['name' + (i - 2)], (o[i] = 1)",
      "if (i % 40 === 0) gc(); o[i] = 1",
      "if (i % 40 === 0) for (var j = 0; j < 999; j++) delete o[0], (o[0] = 1); o[i] = 1",
      "o.length -= i % 3",
      "for (var key in o) { o.length--; break; } o[o.length + (i % 2)] = 1",
      "[].push.call(o, 1)",
      "o.length = i; [].push.call(o, 1, 2)",
      "[].pop.call(o)",
      "[].shift.call(o)",
      "[].unshift.call(o, 1)",
      "[].shift.call(o), [].shift.call(o), [].unshift.call(o, 1)",
      "for (var j = 0; j < 20; j++) [].shift.call(o), (o[o.length + (j % 2)] = 1)",
      "[].splice.call(o, i, 1)",
      "[].splice.call(o, i, 0, 1, 2)",
      "[].splice.call(o, i, 2, 1, 2)",
      "o[o.length + 1] = 1, [].reverse.call(o)",
      "o[o.length + 2] = i % 2 ? 1 : undefined, [].sort.call(o)",
      "[].fill.call(o, 1, i, i + 2)",
      "[].copyWithin.call(o, i, 300, 302)",
      "Array.from.call(function () { return o; }, Array(i))",
    ];
    const tiers = {
      "the interpreter": ["--no-blinterp", "--no-baseline", "--no-ion"],
      "Baseline code": ["--baseline-eager", "--no-ion"],
      "Warp's code": ["--baseline-eager", "--ion-warmup-threshold=20"],
      "Ion's inline caches": ["--ion-eager"],
    };
    for (const [tier, flags] of Object.entries(tiers)) {
      it(`follows each edit in ${tier}, which has first seen a table with no count`, () => {
        const program = `
          for (var body of ${JSON.stringify(edits)}) {
            for (var make of [() => [], () => Object.defineProperty({}, "length", length)]) {
              var length = { value: 400, writable: true };
              var edit = Function("o", "i", body + " // " + make);
              var [twin, o] = [table(make()), counted(table(make()))];
              for (var i = 0; i < 200; i++) edit(twin, i);
              for (var i = 0; i < 200; i++) edit(o, i), check(o, body);
            }
          }`;
        passes(program, ...flags);
      });
    }

    it("changes the shape only from the 16th scan until the writes go on without a call", () => {
      passes(`var [twin, o] = [table({}), table({})];
        for (var round = 0; round < 3; round++) {
          for (var i = 0; i < 15; i++) Object.size(o);
          assertEq(shapeOf(o), shapeOf(twin));
          Object.size(o);
          for (var i = 0; i < 1000; i++) {
            delete o[1], (o[1] = 1), Object.size(o);
            assertEq(shapeOf(o) === shapeOf(twin), false);
          }
          for (var i = 0; i < 1000; i++) delete o[1], (o[1] = 1);
        }`);
    });

    it("is not confused by a swap of two objects", () => {
      passes(`var { object, transplant } = transplantableObject();
        counted(table(object));
        for (var global of [newGlobal({ newCompartment: true }), globalThis]) {
          transplant(global);
          delete object[1], (object[0] = object[3] = 1);
          check(counted(object), "swapped");
        }`);
    });

    it("leaves no loop scanning", async () => {
      const loops = [
        "for (var o = table([], n); o.length; size(o)) o.pop();",
        "for (var o = table([], n), i = 0; i < n; i++) o.push(1), o.shift(), size(o);",
        "for (var o = table([], n), i = 0; i < n; i++) o.unshift(1), size(o);",
        "for (var o = table({}, n), i = 0; i < n; i++) (o[(i * 7919) % n] = 1), size(o);",
        "for (var o = table({}, n), i = 0; i < n; i++) delete o[i], delete o[n - i], isEmpty(o);",
        "for (var o = Object.seal(table({}, n)), i = 0; i < n; i++) (o[1] = i), size(o);",
        "for (var all = [{}, {}, []], i = 1; i < n; i++) for (var o of all) (o[i] = 1), size(o);",
      ];
      const n = 100_000;
      const program = `${tables} var n = ${n}, { size, isEmpty } = Object; ${loops.join("")}`;
      // A scan in each call of even one loop would take more than this.
      const instructions = await countInstructions("spidermonkey", js, ["-e", program]);
      assert.ok(instructions < n ** 2 / 4, `${instructions}`);
    });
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
