// What the suite cannot say of V8's built-ins. No test depends on a time.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { meters } from "../../bench/programs/allocation.ts";
import { builtProgram } from "../../native/builder/cache.ts";
import { itAllocatesNothing } from "./support/no-allocation.js";
import { itScansNothing } from "./support/no-scan.js";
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

  itAllocatesNothing(
    (value, call) => {
      // Enough to outnumber the 80 KB or so that V8 reports for any script.
      const calls = 200_000;
      const program = `var value = ${value}, result = ${call}, i;
      gc();
      print("|");
      for (i = 0; i < ${calls}; i++) result = ${call};
      gc();
      print("|" + result);`;
      const { flags, read } = meters.v8;
      const [setUp, trace, result] = output(...flags, "--jitless", "-e", program).split("|");
      return [read(setUp + trace) - read(setUp) >= calls, result];
    },
    // A number of that size is itself an allocation.
    { except: ["a typed array of 2 ** 32 elements"] },
  );

  itScansNothing("v8", () => d8);

  // The suite cannot have these, because Object.keys cannot list so many keys.
  it("gives sizes beyond a Smi, from the runtime, from the builtin and to TurboFan", () => {
    const sizes = [2 ** 30, 2 ** 31, 2 ** 32];
    const program = `function ask(o) {
        var size = Object.size(o);
        return [size, size >= 2 ** 30, size >= 2 ** 31, size >= 2 ** 32].join();
      }
      for (var n of [${sizes}]) {
        // The first call for a new map goes to the runtime.
        var view = Object.setPrototypeOf(new Uint8Array(n), {});
        %PrepareFunctionForOptimization(ask);
        print(ask(view), ask(view), (%OptimizeFunctionOnNextCall(ask), ask(view)));
        %DeoptimizeFunction(ask);
      }`;
    const expected = sizes.map((n) =>
      Array(3)
        .fill([n, ...sizes.map((it) => n >= it)])
        .join(" "),
    );
    assert.deepEqual(output("--allow-natives-syntax", "-e", program).split("\n"), expected);
  });

  it("leaves a dictionary's own flags as they were", () => {
    const program = `var o = Object.create(null);
      o[Symbol.toStringTag] = "Tag";
      Object.size(o), (o[Symbol()] = 1), Object.size(o), Object.defineProperty(o, "hidden", {});
      var array = Object.defineProperty([], 0, { enumerable: true, configurable: false });
      Object.size(array), Object.defineProperty(array, 1, { configurable: true });
      array.length = 0;
      print(Object.prototype.toString.call(o), array.length);`;
    assert.equal(output("-e", program), "[object Tag] 1");
  });

  it("keeps a dictionary's count as Symbols and hidden keys come and go", () => {
    const program = `var symbol = Symbol(), add = (o, key) => { o[key] = 1; }, remove = (o, key) => delete o[key];
      var define = (enumerable) => (o, key) => Object.defineProperty(o, key, { enumerable, configurable: true });
      var edits = [add, remove, Reflect.set, Reflect.deleteProperty, define(true), define(false)], wrong = 0;
      // Generated code edits the first kind of object, and leaves a String object to C++.
      for (var make of [() => ({}), () => new String("")])
      for (var key of [symbol, "name", 2 ** 31]) for (var a of edits) for (var b of edits) for (var c of edits) {
        var o = Object.assign(make(), { first: 1, second: 1, [2 ** 30]: 1, [Symbol()]: 1 });
        delete o.first;
        Object.size(o);
        for (var edit of [a, b, c]) edit(o, key), (wrong += Object.size(o) !== Object.keys(o).length);
      }
      print(wrong);`;
    assert.equal(output("-e", program), "0");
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
