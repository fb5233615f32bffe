import assert from "node:assert/strict";
import vm from "node:vm";
import { inNewProcess, readInstalled } from "./app.js";

describe("with frozen built-ins", () => {
  const useTheRootEntry = async (load) => {
    assert.ok(Object.isFrozen(Object));
    const { size, isEmpty } = await load("object-size");
    const large = Object.fromEntries(Array.from({ length: 2000 }, (_, i) => [`k${i}`, i]));
    assert.deepEqual(
      [size(large), isEmpty(large), isEmpty(large), isEmpty({})],
      [2000, false, false, true],
    );
    assert.throws(() => size(null), TypeError);
  };

  it("the root entry works under --frozen-intrinsics", () =>
    inNewProcess(useTheRootEntry, { flags: ["--frozen-intrinsics"] }));

  it("the root entry works after SES's lockdown()", () =>
    inNewProcess(useTheRootEntry, { first: () => (require("ses"), lockdown()) }));

  it("a shim between repairIntrinsics() and hardenIntrinsics() survives", () =>
    inNewProcess(async (load) => {
      require("ses");
      repairIntrinsics();
      await load("object-size/auto");
      hardenIntrinsics();

      assert.ok(Object.isFrozen(Object) && Object.isFrozen(Object.size));
      const use = "[Object.size({ a: 1 }), Object.isEmpty({}), Object.isEmpty([1])]";
      assert.deepEqual(new Compartment().evaluate(use), [1, true, false]);
      // Another copy finds them conforming, frozen as they are.
      require("object-size/script");
    }));
});

describe("with additions to Object.prototype before loading", () => {
  it("auto installs and counts right", () =>
    inNewProcess(async (load) => {
      Object.assign(Object.prototype, { added: 1, length: 3, size: 2, isEmpty: () => true });
      await load("object-size/auto");
      assert.deepEqual(
        [Object.size({}), Object.size({ a: 1 }), Object.isEmpty({}), Object.isEmpty({ a: 1 })],
        [0, 1, true, false],
      );
    }));

  const fields = [
    "get",
    "set",
    "value",
    "length",
    "enumerable",
    "configurable",
    "ownKeys",
    "prototype",
  ];
  for (const entry of ["object-size/script", "object-size/script-es5"]) {
    const script = readInstalled(entry);

    for (const field of fields) {
      it(`${entry} installs once, and counts right: ${field}`, () => {
        const program = `Object.prototype.${field} = function () { return 1; };
          ${script} var first = Object.size; ${script}
          [Object.size({}), Object.size({ a: 1 }), Object.isEmpty({}), Object.keys(Object).length, first === Object.size].join();`;
        assert.equal(vm.runInNewContext(program), "0,1,true,0,true");
      });
    }
  }

  it("the script still replaces a wrong method", () => {
    const program = `Object.prototype.get = Object.prototype.prototype = function () {};
      var keys = Object.keys;
      var wrong = (o) => keys(o ?? {}).length;
      Object.defineProperty(Object, "size", { __proto__: null, value: wrong, configurable: true });
      ${readInstalled("object-size/script")} Object.size === wrong;`;
    assert.equal(vm.runInNewContext(program), false);
  });
});

describe("with built-ins replaced after loading", () => {
  it("the answers are the same", () =>
    inNewProcess(async (load) => {
      await load("object-size/auto");
      const { size, isEmpty } = Object;
      const large = Object.fromEntries(Array.from({ length: 2000 }, (_, i) => [`k${i}`, i]));
      const ask = () => [
        size({ a: 1 }),
        size("ab"),
        isEmpty({}),
        isEmpty([1]),
        isEmpty(new Uint8Array(1)),
        isEmpty(large),
        isEmpty(large),
      ];

      for (const [holder, key] of [
        [Object, "keys"],
        [Function.prototype, "call"],
        [Array.prototype, Symbol.iterator],
        [globalThis, "Object"],
        [require("node:util/types"), "isProxy"],
      ]) {
        const original = holder[key];
        let answers;
        holder[key] = undefined;
        try {
          answers = ask();
        } finally {
          holder[key] = original;
        }
        assert.deepEqual(answers, [1, 2, true, false, false, false, false], String(key));
      }
    }));
});
