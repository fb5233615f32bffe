// That the shortcuts are taken, and what they hold on to. The suite and the property tests show
// that they are exact.
import assert from "node:assert/strict";
import { setImmediate } from "node:timers/promises";
import v8 from "node:v8";
import vm from "node:vm";
import { isEmpty, size } from "object-size";
import { dictionary, keyNames, orders } from "../../bench/speed/inputs.ts";
import { builds } from "../../runner/builds.ts";
import { require } from "../../scripts/lib/project.ts";

/** The methods in a new realm, and a function that tells how many keys some work made them list. */
const instrumented = (build) => {
  let listed = 0;
  const context = vm.createContext({ require });
  const RealmObject = vm.runInContext("Object", context);
  RealmObject.keys = (value) => {
    assert.ok(!(value.byteLength > 1e6), "It would run out of memory");
    const keys = Object.keys(value);
    listed += keys.length;
    return keys;
  };
  const keysAskedAbout = [];
  RealmObject.prototype.propertyIsEnumerable = function (key) {
    keysAskedAbout.push(key);
    return Object.prototype.propertyIsEnumerable.call(this, key);
  };
  vm.runInContext(builds[build](), context);
  const keysListedBy = (work) => {
    listed = 0;
    work();
    return listed;
  };
  const realmDictionary = (keys) => Object.assign(new RealmObject(), dictionary(keys));
  const { size, isEmpty } = RealmObject;
  return { realmDictionary, size, isEmpty, keysListedBy, keysAskedAbout };
};

describe("the shortcuts", () => {
  for (const build of ["node", "portable"]) {
    it(`list no key of a string, with the ${build} build`, () => {
      const { size, isEmpty, keysListedBy } = instrumented(build);
      const ask = () => assert.deepEqual([size("abc"), isEmpty("abc")], [3, false]);
      assert.equal(keysListedBy(ask), 0);
    });

    it(`list no key to find a typed array not empty, with the ${build} build`, () => {
      const { isEmpty, keysListedBy } = instrumented(build);
      for (const bytes of [new Uint8Array(2 ** 28), Buffer.alloc(1), new BigInt64Array(1)]) {
        assert.equal(
          keysListedBy(() => assert.equal(isEmpty(bytes), false)),
          0,
        );
      }
    });
  }

  for (const prototype of [undefined, null, Object.prototype]) {
    it(`remember no key of a global object that hides a Proxy, with prototype ${prototype}`, () => {
      let listings = 0;
      const sandbox = new Proxy({}, { ownKeys: (target) => (listings++, Reflect.ownKeys(target)) });
      // Declared, because Node 22 and 24 do not count a key that only the Proxy has.
      const declarations = Array.from({ length: 2000 }, (_, i) => `var key${i} = 1;`).join("");
      const global = vm.runInNewContext(`${declarations} globalThis`, sandbox);
      if (prototype !== undefined) Object.setPrototypeOf(global, prototype);
      const observe = (ask) => ((listings = 0), [ask(global), listings]);
      const expected = observe((value) => Object.keys(value).length < 2000);
      assert.ok(!expected[0] && expected[1] > 0, "The global has its keys, and runs the trap");
      assert.deepEqual([isEmpty, isEmpty].map(observe), [expected, expected]);
    });
  }

  it("run no getter of a vm context's global object", () => {
    const descriptor = { get: () => assert.fail("A getter ran"), enumerable: true };
    const sandbox = {};
    for (const key of keyNames(2000)) Object.defineProperty(sandbox, key, descriptor);
    const global = vm.runInNewContext("globalThis", sandbox);
    assert.deepEqual([isEmpty(global), isEmpty(global)], [false, false]);
  });

  it("run the traps of a Proxy whose target is revoked", () => {
    const { proxy, revoke } = Proxy.revocable([1], {});
    const outer = new Proxy(proxy, { ownKeys: () => assert.fail("The trap ran") });
    revoke();
    assert.throws(() => isEmpty(outer), /The trap ran/);
  });
});

describe("isEmpty on Node", () => {
  const { isEmpty, keysListedBy, realmDictionary } = instrumented("node");
  const listedFor = (value) => keysListedBy(() => assert.equal(isEmpty(value), false));

  it("lists no key of an array, and those of a large one with a hole at 0 once", () => {
    const holey = Array(2001).fill(0, 1);
    assert.deepEqual([[1, 2], holey, holey].map(listedFor), [0, 2000, 0]);
  });

  it("lists the keys of a large object once, and of a Proxy every time", () => {
    const object = realmDictionary(keyNames(2000));
    const bare = Object.setPrototypeOf(dictionary(keyNames(2000)), null);
    const proxy = new Proxy(object, {});
    const asked = [object, object, bare, bare, proxy, proxy];
    assert.deepEqual(asked.map(listedFor), [2000, 0, 2000, 0, 2000, 2000]);
  });

  it("lists the keys of a small object every time, which costs less than remembering one", () => {
    const object = realmDictionary(keyNames(1020));
    assert.deepEqual([object, object].map(listedFor), [1020, 1020]);
  });

  it("goes on remembering an object as it shrinks, until it is empty", () => {
    const object = realmDictionary(keyNames(2000));
    const replaceKeys = (keys) => {
      for (const key of Object.keys(object)) delete object[key];
      return Object.assign(object, dictionary(keys));
    };
    assert.equal(listedFor(object), 2000);
    assert.deepEqual([replaceKeys(["a", "b"]), object].map(listedFor), [2, 0]);
    assert.equal(isEmpty(replaceKeys([])), true);
    assert.deepEqual([replaceKeys(["c"]), object].map(listedFor), [1, 1]);
  });

  it("asks about one key of an array that has been cleared, not about each old one", () => {
    const { isEmpty, keysAskedAbout } = instrumented("node");
    const holey = Array(200_000).fill(0, 1);
    assert.equal(isEmpty(holey), false);
    holey.length = 0;
    keysAskedAbout.length = 0;
    assert.deepEqual([isEmpty(holey), keysAskedAbout.length], [true, 1]);
  });

  for (const [name, order] of Object.entries(orders)) {
    it(`lists a linear number of keys in a loop that deletes in ${name} order`, () => {
      const keys = keyNames(10_000);
      const object = realmDictionary(keys);
      const listed = keysListedBy(() => {
        for (const key of order(keys)) {
          assert.equal(isEmpty(object), false);
          delete object[key];
        }
      });
      assert.equal(isEmpty(object), true);
      // On average it lists each key twice. With no shortcut, it is 5,000 times.
      assert.ok(listed < 5 * keys.length, `It listed ${listed}`);
    });
  }
});

describe("a counted object", () => {
  it("is not kept alive", async () => {
    v8.setFlagsFromString("--expose-gc");
    const references = [dictionary(keyNames(2000)), Array(2000).fill(0, 1), { a: 1 }].map(
      (value) => {
        assert.deepEqual([isEmpty(value), isEmpty(value), size(value) > 0], [false, false, true]);
        return new WeakRef(value);
      },
    );
    await setImmediate();
    vm.runInNewContext("gc")();
    assert.deepEqual(
      references.map((reference) => reference.deref()),
      [undefined, undefined, undefined],
    );
  });
});
