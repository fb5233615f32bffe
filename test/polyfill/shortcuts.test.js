// That the shortcuts are taken, and what they hold on to. The suite and the property tests show
// that they are exact.
import assert from "node:assert/strict";
import { setImmediate } from "node:timers/promises";
import v8 from "node:v8";
import vm from "node:vm";
import { isEmpty, size } from "object-size";
import { dictionary, keyNames, orders } from "../../scripts/bench/inputs.ts";
import { polyfills } from "../../scripts/conformance/polyfills.ts";
import { require } from "../../scripts/lib/project.ts";
import { loadAfter } from "../support/load-after.js";

/** The methods in a new realm, and a function that tells how many keys some work made them list. */
const instrumented = (binding) => {
  let listed = 0;
  const context = vm.createContext({ require });
  const RealmObject = vm.runInContext("Object", context);
  RealmObject.keys = (value) => {
    assert.ok(!(value.byteLength > 1e6), "It would run out of memory");
    const keys = Object.keys(value);
    listed += keys.length;
    return keys;
  };
  vm.runInContext(polyfills[binding](), context);
  const keysListedBy = (work) => {
    listed = 0;
    work();
    return listed;
  };
  const realmDictionary = (keys) => Object.assign(new RealmObject(), dictionary(keys));
  return { realmDictionary, size: RealmObject.size, isEmpty: RealmObject.isEmpty, keysListedBy };
};

describe("the shortcuts", () => {
  for (const binding of ["es-abstract", "intrinsics"]) {
    it(`list no key of a string, with the ${binding} binding`, () => {
      const { size, isEmpty, keysListedBy } = instrumented(binding);
      const ask = () => assert.deepEqual([size("abc"), isEmpty("abc")], [3, false]);
      assert.equal(keysListedBy(ask), 0);
    });

    it(`list no key to find a typed array not empty, with the ${binding} binding`, () => {
      const { isEmpty, keysListedBy } = instrumented(binding);
      for (const bytes of [new Uint8Array(2 ** 28), Buffer.alloc(1), new BigInt64Array(1)]) {
        assert.equal(
          keysListedBy(() => assert.equal(isEmpty(bytes), false)),
          0,
        );
      }
    });
  }

  it("go without isProxy on a Node that cannot give it", () => {
    const askProxies = ({ isEmpty }) => {
      let listings = 0;
      const ownKeys = (target) => (listings++, Reflect.ownKeys(target));
      const proxies = [{ ...Array(500).fill(1) }, [1]].map((it) => new Proxy(it, { ownKeys }));
      return [...[...proxies, ...proxies].map(isEmpty), listings];
    };
    const answers = loadAfter(() => delete process.getBuiltinModule, "node", askProxies);
    assert.deepEqual(answers, [false, false, false, false, 4]);
  });

  for (const prototype of [undefined, null, Object.prototype]) {
    it(`remember no key of a global object that hides a Proxy, with prototype ${prototype}`, () => {
      let hidden = false;
      const ownKeys = (target) => (hidden ? [] : Reflect.ownKeys(target));
      const sandbox = new Proxy(dictionary(keyNames(200)), { ownKeys });
      const global = vm.runInNewContext("globalThis", sandbox);
      if (prototype !== undefined) Object.setPrototypeOf(global, prototype);
      assert.equal(isEmpty(global), false);
      hidden = true;
      assert.deepEqual([Object.keys(global), isEmpty(global)], [[], true]);
    });
  }

  it("run no getter of a vm context's global object", () => {
    const descriptor = { get: () => assert.fail("A getter ran"), enumerable: true };
    const sandbox = {};
    for (const key of keyNames(500)) Object.defineProperty(sandbox, key, descriptor);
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
  const { isEmpty, keysListedBy, realmDictionary } = instrumented("es-abstract");
  const listedFor = (value) => keysListedBy(() => assert.equal(isEmpty(value), false));

  it("lists no key of an array, and those of a large one with a hole at 0 once", () => {
    const holey = Array(501).fill(0, 1);
    assert.deepEqual([[1, 2], holey, holey].map(listedFor), [0, 500, 0]);
  });

  it("lists the keys of a large object once, and of a Proxy every time", () => {
    const object = realmDictionary(keyNames(500));
    const bare = Object.setPrototypeOf(dictionary(keyNames(500)), null);
    const proxy = new Proxy(object, {});
    const asked = [object, object, bare, bare, proxy, proxy];
    assert.deepEqual(asked.map(listedFor), [500, 0, 500, 0, 500, 500]);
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
      // With no shortcut it is 5,000 for each key.
      assert.ok(listed < 2 * keys.length, `It listed ${listed}`);
    });
  }
});

describe("a counted object", () => {
  it("is not kept alive", async () => {
    v8.setFlagsFromString("--expose-gc");
    const references = [dictionary(keyNames(500)), Array(500).fill(0, 1), { a: 1 }].map((value) => {
      assert.deepEqual([isEmpty(value), isEmpty(value), size(value) > 0], [false, false, true]);
      return new WeakRef(value);
    });
    await setImmediate();
    vm.runInNewContext("gc")();
    assert.deepEqual(
      references.map((reference) => reference.deref()),
      [undefined, undefined, undefined],
    );
  });
});
