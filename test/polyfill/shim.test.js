// The install policy in this process. test/package/ tries it against other code.
import assert from "node:assert/strict";
import { isMap } from "node:util/types";
import vm from "node:vm";
import * as ours from "object-size/implementation";
import getPolyfill from "object-size/polyfill";
import shim from "object-size/shim";

const { keys } = Object;
const conforming = {
  size: (obj) => keys(obj).length,
  isEmpty: (obj) => keys(obj).length === 0,
};
const builtIn = (value) => ({ value, writable: true, enumerable: false, configurable: true });
/** Puts methods on `target` as built-ins are there, and not by assignment. */
const provide = (methods, target = Object) => {
  for (const name of keys(methods)) Object.defineProperty(target, name, builtIn(methods[name]));
  return target;
};
const installed = (target = Object) =>
  ["size", "isEmpty"].map((name) => Reflect.getOwnPropertyDescriptor(target, name));

/** Calls shim() while the global Object is `stand`, which a test can lock without harm. */
const shimInto = (stand) => {
  const original = Object;
  globalThis.Object = stand;
  try {
    return shim();
  } finally {
    globalThis.Object = original;
  }
};

const assertRefuses = (name) => {
  const before = installed();
  assert.throws(shim, {
    name: "TypeError",
    message: `Cannot install Object.${name}: it already has another meaning. Use 'import { size, isEmpty } from "object-size"', or delete Object.${name} first`,
  });
  assert.deepEqual(installed(), before);
};

const withoutProxy = (run) => {
  const original = Proxy;
  globalThis.Proxy = undefined;
  try {
    run();
  } finally {
    globalThis.Proxy = original;
  }
};

describe("installing", () => {
  afterEach(() => {
    delete Object.size;
    delete Object.isEmpty;
  });

  it("getPolyfill gives ours where Object has none, and installs nothing", () => {
    assert.deepEqual(getPolyfill(), { ...ours });
    assert.deepEqual(installed(), [undefined, undefined]);
  });

  it("getPolyfill judges each method on its own", () => {
    provide({ size: conforming.size, isEmpty: () => true });
    assert.deepEqual(getPolyfill(), { size: conforming.size, isEmpty: ours.isEmpty });
  });

  it("shim defines both as built-ins are defined, and returns them", () => {
    assert.deepEqual(shim(), { ...ours });
    assert.deepEqual(installed(), [builtIn(ours.size), builtIn(ours.isEmpty)]);
  });

  it("shim keeps a conforming function, and mends the attributes of its property", () => {
    provide(conforming);
    Object.defineProperty(Object, "size", { writable: false });
    assert.deepEqual(shim(), conforming);
    assert.deepEqual(installed(), [builtIn(conforming.size), builtIn(conforming.isEmpty)]);
  });

  it("shim replaces the program's own functions if they give our answers", () => {
    Object.size = conforming.size;
    provide({
      isEmpty: function (obj) {
        return Object.size(obj) === 0;
      },
    });
    assert.deepEqual(shim(), { ...ours });
    assert.deepEqual(installed(), [builtIn(ours.size), builtIn(ours.isEmpty)]);
  });

  it("getPolyfill gives ours in place of an assigned function, and does not call it", () => {
    let calls = 0;
    Object.size = () => calls++;
    assert.deepEqual([getPolyfill(), calls], [{ ...ours }, 0]);
  });

  for (const [kind, property] of Object.entries({
    "a number": { value: 3 },
    undefined: { value: undefined },
    "a getter, which it does not run": { get: () => assert.fail("The getter ran") },
    "a hidden function with a prototype": { value: function () {} },
  })) {
    it(`shim refuses ${kind}`, () => {
      Object.defineProperty(Object, "isEmpty", { ...property, configurable: true });
      assertRefuses("isEmpty");
    });
  }

  it("shim reads neither the source nor the name of a conforming function", () => {
    const { a } = {
      a(obj) {
        // Object.keys(obj)
        return keys(obj).length;
      },
    };
    a.toString = () => assert.fail("The source was read");
    provide({ size: a });
    assert.equal(shim().size, a);
  });

  const cache = new Map();
  for (const [fault, size] of Object.entries({
    "throws null": () => {
      throw null;
    },
    "counts a Map's entries": (obj) => (isMap(obj) ? obj.size : keys(obj).length),
    "counts a Set's entries": (obj) => (obj instanceof Set ? obj.size : keys(obj).length),
    "is async": async (obj) => keys(obj).length,
    "accepts null": (obj) => keys(obj ?? {}).length,
    "counts inherited keys": (obj) => {
      let count = 0;
      for (const _ in obj) count++;
      return count;
    },
    "counts non-enumerable keys": (obj) => Object.getOwnPropertyNames(obj).length,
    "counts Symbols": (obj) => keys(obj).length + Object.getOwnPropertySymbols(obj).length,
    "runs getters": (obj) => Object.values(obj).length,
    "caches its answer": (obj) => cache.get(obj) ?? cache.set(obj, keys(obj).length).get(obj),
  })) {
    it(`shim replaces a built-in that ${fault}`, () => {
      provide({ size });
      assert.equal(shim().size, ours.size);
    });

    it(`shim refuses the program's own function that ${fault}, until it is deleted`, () => {
      Object.size = size;
      assertRefuses("size");
      delete Object.size;
      assert.deepEqual(shim(), { ...ours });
    });
  }

  it("shim needs no Proxy to recognise a conforming function", () => {
    provide(conforming);
    withoutProxy(() => assert.deepEqual(shim(), conforming));
  });

  it("shim needs no Proxy to see that a function runs getters or counts inherited keys", () => {
    for (const size of [
      (obj) => Object.values(obj).length,
      (obj) => keys(obj).length + keys(Object.getPrototypeOf(obj)).length,
    ]) {
      Object.size = size;
      withoutProxy(() => assertRefuses("size"));
    }
  });

  it("shim changes neither property when the second is locked", () => {
    const stand = Object.defineProperty(vm.runInNewContext("Object"), "isEmpty", { value: 1 });
    const before = installed(stand);
    assert.throws(() => shimInto(stand), /Object\.isEmpty: it is non-configurable/);
    assert.deepEqual(installed(stand), before);
  });

  it("shim accepts a frozen Object only when both methods conform", () => {
    const frozenWith = (methods) => Object.freeze(provide(methods, vm.runInNewContext("Object")));
    assert.deepEqual(shimInto(frozenWith(conforming)), conforming);
    assert.throws(
      () => shimInto(frozenWith({ size: conforming.size })),
      /isEmpty: Object is frozen/,
    );
  });

  it("auto installs on import", async () => {
    await import("object-size/auto");
    assert.deepEqual(installed(), [builtIn(ours.size), builtIn(ours.isEmpty)]);
  });
});
