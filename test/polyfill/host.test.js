// That the Node build does no harm to the program that loads it. Each case has a process of its own.
import assert from "node:assert/strict";
import { loadAfter } from "./support/load-after.js";

const nothing = () => {};

describe("the memory that isEmpty keeps", () => {
  it("lets 100 objects of 50,000 keys live in a heap of 128 MB", () => {
    const askEach = ({ isEmpty }) => {
      const live = [];
      while (live.length < 100) {
        const object = {};
        for (let id = 0; id < 50_000; id++) object[id] = 1;
        if (!isEmpty(object)) live.push(object);
      }
      return live.length;
    };
    assert.equal(loadAfter(nothing, "node", askEach, ["--max-old-space-size=128"]), 100);
  });

  it("does not hold keys that were deleted", () => {
    const bytesKept = ({ isEmpty }) => {
      // The second collection frees the names of the properties that the first found dead.
      const heapSize = () => (gc(), gc(), process.memoryUsage().heapUsed);
      const token = (id) => `session-${id}`.padEnd(40, "x");
      const before = heapSize();
      globalThis.table = {};
      for (let id = 0; id <= 200_000; id++) table[token(id)] = 1;
      isEmpty(table);
      for (let id = 0; id < 200_000; id++) delete table[token(id)];
      isEmpty(table);
      return heapSize() - before;
    };
    const bytes = loadAfter(nothing, "node", bytesKept, ["--expose-gc"]);
    assert.ok(bytes < 1e6, `It kept ${bytes} bytes`);
  });
});

describe("the Node build loads, and runs every trap of a Proxy, where", () => {
  const withTest = (isProxy) => `process.getBuiltinModule = () => ({ isProxy: ${isProxy} })`;
  const hosts = {
    "there is no process": "delete globalThis.process",
    "process is null": "globalThis.process = null",
    "getBuiltinModule is missing": "delete process.getBuiltinModule",
    "getBuiltinModule returns undefined": "process.getBuiltinModule = () => {}",
    "getBuiltinModule throws": "process.getBuiltinModule = () => { throw new Error(); }",
    "isProxy is missing": withTest("undefined"),
    "isProxy is no function": withTest("{}"),
    "isProxy throws": withTest("() => { throw new Error(); }"),
    "isProxy returns undefined": withTest("() => {}"),
    "isProxy returns false": withTest("() => false"),
    "isProxy returns true": withTest("() => true"),
    "isProxy is a spy that is reset later": `const { isProxy } = process.getBuiltinModule("util/types");
      ${withTest("(value) => (globalThis.isReset ? undefined : isProxy(value))")}`,
  };

  const askProxies = ({ isEmpty }) => {
    globalThis.isReset = true;
    let keysAreHidden = false;
    const ownKeys = (target) => (keysAreHidden ? ["length"] : Reflect.ownKeys(target));
    const targets = [{ ...Array(2000).fill(1) }, [1]];
    const values = [...targets.map((it) => new Proxy(it, { ownKeys })), ...targets, {}];
    const first = values.map(isEmpty);
    keysAreHidden = true;
    return [first, values.map(isEmpty)];
  };

  for (const [name, setUp] of Object.entries(hosts)) {
    it(name, () => {
      assert.deepEqual(loadAfter(`() => { ${setUp}; }`, "node", askProxies), [
        [false, false, false, false, true],
        [true, true, false, false, true],
      ]);
    });
  }
});
