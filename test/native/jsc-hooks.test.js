// Each hook of JavaScriptCore's patch that keeps a count exact, with programs that reach it.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { builtProgram } from "../../native/builder/cache.ts";

const prelude = `
  var range = (n) => Array.from({ length: n }, (_, i) => i);
  var fill = (o, valueOf = (i) => i) => (range(300).forEach((i) => (o[i] = valueOf(i))), o);
  var count = (o, times) => (range(times).forEach(() => Object.size(o)), o);
  var isConverted = (o) => $vm.indexingMode(o).endsWith("ArrayStorage");
  function check(o) {
    var [size, isEmpty, { length }] = [Object.size(o), Object.isEmpty(o), Object.keys(o)];
    if (size !== length || isEmpty !== !length) throw Error([size, isEmpty, length]);
    return size;
  }`;

/** A tier's flags, and an expression that is true in its code. */
const tiers = {
  interpreter: [["--useJIT=0"], "$vm.llintTrue()"],
  "Baseline JIT": [["--useDFGJIT=0"], "$vm.baselineJITTrue()"],
  DFG: [["--useFTLJIT=0"], "$vm.dfgTrue()"],
  FTL: [["--jitPolicyScale=0.01"], "$vm.ftlTrue()"],
};

describe("JavaScriptCore's hooks", function () {
  this.timeout(300_000);

  const jsc = builtProgram("jsc", "jsc");
  before(function () {
    if (!jsc) this.skip();
  });
  const output = (program, flags = []) => {
    const args = [...flags, "--useDollarVM=1", "--useConcurrentJIT=0", "-e", prelude + program];
    return execFileSync(jsc, args, { encoding: "utf8" }).trim();
  };

  describe("convert a vector to ArrayStorage", () => {
    it("once it has been counted often, and keep its values", () => {
      const program = `for (var make of [Object, Array, () => Object.create(null)])
        for (var valueOf of [(i) => i, (i) => i + 0.5, String]) {
          var o = fill(make(), valueOf);
          delete o[7];
          var before = JSON.stringify(o);
          print(isConverted(count(o, 10)), isConverted(count(o, 90)), check(o), JSON.stringify(o) === before);
        }`;
      assert.deepEqual(output(program).split("\n"), Array(9).fill("false true 299 true"));
    });

    it("but not the arrays that the same code makes afterwards", () => {
      const program = `for (var make of [() => fill([]), () => Array(300).fill(1), () => range(300).map(String)]) {
          var first = count(make(), 100);
          print(isConverted(first), [make(), make()].some(isConverted));
        }`;
      assert.deepEqual(output(program).split("\n"), Array(3).fill("true false"));
    });

    it("however many tables take turns", () => {
      const program = `var tables = range(2000).map(() => fill({}));
        for (var turn = 0; turn < 200; turn++) tables.forEach((o) => Object.size(o));
        print(tables.filter(isConverted).length);`;
      assert.ok(output(program) > 1000);
    });

    it("when isEmpty keeps passing holes, and not when it finds an element at either end", () => {
      const program = `for (var kept of [0, 200, 299]) {
          var o = fill({});
          for (var i of range(300)) if (i !== kept) delete o[i];
          print(range(100).some(() => Object.isEmpty(o)), isConverted(o));
        }`;
      assert.equal(output(program), "false false\nfalse true\nfalse false");
    });

    it("which goes on growing as a vector under a sliding window", () => {
      const program = `var o = count(fill({}), 100);
        for (var i of range(292)) delete o[i];
        for (var i = 300; i < 3000; i++) (o[i] = i), delete o[i - 8];
        print(isConverted(o), check(o), /vector length: (\\d+)/.exec(describeArray(o))[1] >= 3000);`;
      assert.equal(output(program), "true 8 true");
    });

    it("but no short one", () => {
      assert.equal(output("print(isConverted(count(range(100), 1000)));"), "false");
    });

    it("and none that is counted once or twice, though others had its address", () => {
      const program = `var converted = 0;
        for (var i = 0; i < 40000; i++) {
          converted += isConverted(count(Array(200).fill(0), 1 + (i % 2)));
          if (i % 100 === 0) edenGC();
        }
        print(converted);`;
      assert.equal(output(program), "0");
    });
  });

  for (const [tier, [flags, isTier]] of Object.entries(tiers)) {
    /** Declares `hot(o, i)`, and calls it as `warmUp` says until the tier runs it. */
    const compiled = (body, warmUp) => `var inTier = false;
      function hot(o, i) { "use strict"; inTier = ${isTier}; ${body} }
      noInline(hot);
      for (var i = 0; i < 1e6 && !inTier; i++) ${warmUp};`;

    it(`count the edits to a converted vector in the ${tier}`, () => {
      const edits = `o[i % 290] = 1; delete o[(i * 7) % 290]; o[o.length + (i % 2)] = 1;
        o.push(1); o.push(2, 3); o.pop(); o.pop(); o.pop(); o.pop();`;
      const program = `var o = count(fill([]), 100), runs = 0;
        ${compiled(edits, "hot(o, i), (o.length = 300)")}
        for (var i = 0; i < 300; i++) hot(o, i), (runs += inTier), check(o);
        print(isConverted(o), runs > 150);`;
      assert.equal(output(program, flags), "true true");
    });

    it(`count arguments from the ${tier} when the realm starts to have a bad time`, () => {
      const program = `function badTime() { $vm.haveABadTime(globalThis); }
        noInline(badTime);
        ${compiled("if (o) return badTime(), arguments; return arguments[1];", "hot(false, i)")}
        print(inTier, check(hot(true, 2, 3)), check(hot(true, 2, 3)));`;
      assert.equal(output(program, flags), "true 3 3");
    });

    it(`throw the callee's TypeError in the ${tier}`, () => {
      for (const method of ["size", "isEmpty"]) {
        for (const callees of ["[other]", "[other, globalThis]"]) {
          const program = `var other = createGlobalObject();
            var methods = ${callees}.map((realm) => realm.Object.${method});
            ${compiled("return i(o);", "hot({}, methods[i % methods.length])")}
            try { hot(null, methods[0]); } catch (error) { print(inTier, error instanceof other.TypeError); }`;
          assert.equal(output(program, flags), "true true");
        }
      }
    });
  }

  it("lose no element when reverse is called on a converted object with a greater length", () => {
    const program = `var o = count(fill({ length: 302 }), 100);
      Array.prototype.reverse.call(o);
      print(isConverted(o), check(o), o[301]);`;
    assert.equal(output(program), "true 301 0");
  });

  it("follow the non-enumerable entries of a sparse map", () => {
    const program = `var o = range(6), sizes = [];
      var define = (i, descriptor) => Reflect.defineProperty(o, i, descriptor);
      for (var edit of [
        () => define(0, { enumerable: false }),
        () => define(0, { value: 1 }),
        () => define(0, { enumerable: true }),
        () => define(1, { enumerable: false, get() {} }),
        () => delete o[1],
        () => define(9, { configurable: true }),
        () => define(3, { enumerable: false, configurable: false }),
        () => delete o[3],
        () => Reflect.set(o, "length", 0),
        () => Object.freeze(o),
        () => define(1, {}),
      ]) edit(), sizes.push(check(o));
      print(sizes);`;
    assert.equal(output(program), "5,5,6,5,5,5,4,4,2,2,2");
  });

  it("follow the Symbols and non-enumerable names of a property table", () => {
    const program = `for (var prepare of [Object, $vm.toCacheableDictionary, $vm.toUncacheableDictionary]) {
        var o = Object.defineProperty({ a: 1 }, "hidden", {}), symbol = Symbol(), sizes = [];
        var define = (key, enumerable) => Object.defineProperty(o, key, { enumerable, configurable: true });
        prepare(o);
        for (var edit of [
          () => 0,
          () => (o[symbol] = 1),
          () => define(symbol, false),
          () => define(symbol, true),
          () => delete o[symbol],
          () => delete o[symbol],
          () => define("b", false),
          () => define("b", true),
          () => define("a", false),
          () => delete o.a,
          () => delete o.b,
        ]) edit(), sizes.push(check(o));
        print(sizes);
      }`;
    assert.deepEqual(output(program).split("\n"), Array(3).fill("1,1,1,1,1,1,1,2,1,1,0"));
  });
});
