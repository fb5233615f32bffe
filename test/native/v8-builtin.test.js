// What the suite cannot say of V8's built-ins. No test depends on a time.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { countInstructions } from "../../bench/instructions.ts";
import { meters } from "../../bench/programs/allocation.ts";
import { builtProgram } from "../../native/builder/cache.ts";
import { itAgreesInEachTier } from "./support/run-random-edits.js";

describe("V8 with the built-ins", function () {
  this.timeout(300_000);

  // The build takes too long for a test to start it.
  const d8 = builtProgram("v8", "d8");
  before(function () {
    if (!d8) this.skip();
  });
  const output = (...args) => execFileSync(d8, args, { encoding: "utf8" }).trim();

  itAgreesInEachTier("v8", () => d8, 300);

  describe("allocates nothing to count", () => {
    const dictionary = "Object.fromEntries(Array.from({ length: 2000 }, (_, i) => ['k' + i, i]))";
    const values = {
      "an empty object": ["{}", 0],
      "an object with fast properties": ["{ a: 1, b: 2, [Symbol()]: 3 }", 2],
      "a dictionary": [dictionary, 2000],
      "a function": ["Object.assign(function () {}, { a: 1 })", 1],
      "a packed array": ["Object.assign([1, 2], { a: 1 })", 3],
      "an array with a hole": ["[1, , 3]", 2],
      "an array of doubles with a hole": ["[1.5, , NaN]", 2],
      "a sparse array": ["Object.assign([], { 1e9: 1 })", 1],
      "a frozen array": ["Object.freeze([1, 2])", 2],
      "mapped arguments": ["(function (a) { return arguments; })(1, 2)", 2],
      "a typed array of 2 ** 28 elements": ["new Uint8Array(2 ** 28)", 268435456],
      "a String object": ["new String('abc')", 3],
      "a rope": ["'a'.repeat(10000) + 'b'.repeat(10000)", 20000],
    };

    /** The bytes that each of many calls allocates, and the last result. */
    const measured = (value, call) => {
      // Enough to round away the 80 KB or so that V8 reports for any script.
      const calls = 200_000;
      const program = `var value = ${value}, result = ${call}, i;
        gc();
        print("|");
        for (i = 0; i < ${calls}; i++) result = ${call};
        gc();
        print("|" + result);`;
      const [setUp, trace, result] = output(...meters.v8.flags, "--jitless", "-e", program).split(
        "|",
      );
      const bytes = meters.v8.read(setUp + trace) - meters.v8.read(setUp);
      return [Math.floor(bytes / calls), result];
    };

    for (const [name, [value, size]] of Object.entries(values)) {
      it(name, () => {
        assert.deepEqual(measured(value, "Object.size(value)"), [0, `${size}`]);
        assert.deepEqual(measured(value, "Object.isEmpty(value)"), [0, `${size === 0}`]);
      });
    }

    it("where the same measure shows that Object.keys does", () => {
      assert.ok(measured("{}", "Object.keys(value).length")[0] > 0);
    });
  });

  it("does no work for each key where it has a count, nor after isEmpty's first key", async () => {
    const cost = (calls) => {
      const program = `var keys = Array.from({ length: 20000 }, (_, i) => "k" + i);
        var dictionary = Object.fromEntries(keys.map((key) => [key, 1]));
        var holey = Array(20000).fill(1);
        var counted = [JSON.parse(JSON.stringify(keys)), new Uint8Array(20000), keys.join()];
        for (var i = 0; i < ${calls}; i++) counted.map(Object.size), [dictionary, holey].map(Object.isEmpty);`;
      return countInstructions("v8", d8, ["--jitless", "-e", program]);
    };
    const [once, often] = await Promise.all([cost(1), cost(1001)]);
    assert.ok((often - once) / 1000 < 10_000, `${once}, ${often}`);
  });

  it("leaves the enum cache fit for Object.keys and for…in", () => {
    const program = `var objects = [{ a: 1 }, { a: 1, b: 2 }, { a: 1, b: 2, c: 3 }];
      for (var i of [1, 0, 2]) Object.size(objects[i]);
      gc();
      for (var o of objects) { var seen = ""; for (var key in o) seen += key + o[key]; print(Object.keys(o), seen); }`;
    assert.equal(output("--expose-gc", "-e", program), "a a1\na,b a1b2\na,b,c a1b2c3");
  });

  it("keeps to the access check of another realm's global, as Object.keys does", () => {
    const program = `var realm = Realm.create();
      Realm.eval(realm, "var a = 1");
      var answer = (ask) => { try { return ask(Realm.global(realm)); } catch (error) { return error.name; } };
      print(answer((o) => Object.keys(o).length), answer(Object.size));`;
    const [expected, actual] = output("-e", program).split(" ");
    assert.equal(actual, expected);
  });
});
