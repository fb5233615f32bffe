// What the suite cannot say of SpiderMonkey's built-ins. No test depends on a time.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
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
