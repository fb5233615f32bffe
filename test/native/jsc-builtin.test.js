// What the suite cannot say of JavaScriptCore's built-ins. No test depends on a time.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { meters } from "../../bench/programs/allocation.ts";
import { builtProgram } from "../../native/builder/cache.ts";
import { itAllocatesNothing } from "./support/no-allocation.js";
import { itScansNothing } from "./support/no-scan.js";
import { itAgreesInEachTier } from "./support/run-random-edits.js";

describe("JavaScriptCore with the built-ins", function () {
  this.timeout(300_000);

  // The build takes too long for a test to start it.
  const jsc = builtProgram("jsc", "jsc");
  before(function () {
    if (!jsc) this.skip();
  });
  const output = (...args) => execFileSync(jsc, args, { encoding: "utf8" }).trim();

  itAgreesInEachTier("jsc", () => jsc, 300);

  itAllocatesNothing(
    (value, call) => {
      const { flags, start, end, read } = meters.jsc;
      const calls = 200_000;
      const program = `var value = ${value}, result = ${call}, i;
        ${start}
        for (i = 0; i < ${calls}; i++) result = ${call};
        ${end}
        print(result);`;
      const [bytes, result] = output(...flags, "--useJIT=0", "-e", program).split("\n");
      return [read(bytes) >= calls, result];
    },
    { except: ["mapped arguments"] },
  );

  itScansNothing("jsc", () => jsc, {
    except: ["isEmpty of mapped arguments"],
  });

  const tiers = { DFG: ["--useFTLJIT=0", "dfgTrue"], FTL: ["--useFTLJIT=1", "ftlTrue"] };
  for (const [tier, [flag, isTier]] of Object.entries(tiers)) {
    /** Has the tier compile `ask(o)` for the first value, and prints its result for each. */
    const answers = (body, values) => {
      const program = `var values = ${values}, compiled = false;
        function ask(o) { compiled = $vm.${isTier}(); ${body} }
        noInline(ask);
        for (var i = 0; i < 1e6 && !compiled; i++) ask(values[0]);
        print(compiled, values.map((value) => ask(value)).join(" "));`;
      return output(flag, "--useDollarVM=1", "--useConcurrentJIT=0", "-e", program);
    };

    it(`folds the count of a known Structure in the ${tier}, and of no other`, () => {
      const values = "[{ a: 1, b: 2 }, { a: 1 }, { a: 1, 0: 1, 1: 1 }, Object.create({ a: 1 })]";
      assert.equal(
        answers("o.a; return [Object.size(o), Object.isEmpty(o)];", values),
        "true 2,false 1,false 3,false 0,true",
      );
    });

    it(`keeps the whole range of a size in the ${tier}`, () => {
      const values = `[{ a: 1 }, ${[2 ** 16 - 1, 2 ** 31, 2 ** 32].map((n) => `new Uint8Array(${n})`)}]`;
      assert.equal(
        answers("return Object.size(o) + 1;", values),
        "true 2 65536 2147483649 4294967297",
      );
    });
  }

  it("counts a flattened dictionary, however many keys its Structure has", () => {
    const program = `for (var n of [65534, 65535, 65536, 65537]) {
        var o = {};
        for (var i = 0; i < n; i++) o["k" + i] = i;
        $vm.flattenDictionaryObject(o);
        print(Object.size(o), Object.size(o), delete o.k0, Object.size(o));
      }`;
    const expected = [65534, 65535, 65536, 65537].map((n) => `${n} ${n} true ${n - 1}`);
    assert.deepEqual(output("--useDollarVM=1", "-e", program).split("\n"), expected);
  });
});
