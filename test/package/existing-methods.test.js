import assert from "node:assert/strict";
import vm from "node:vm";
import { locate } from "../../runner/engines.ts";
import { bundle } from "../../scripts/lib/bundle.ts";
import { app, exec, inNewProcess, readInstalled, write } from "./app.js";

const script = readInstalled("object-size/script");

/** Each puts methods with other behaviour on Object. It may load a library. */
const strangers = {
  "a for…in counter": () => {
    Object.size = function (obj) {
      let size = 0;
      for (const key in obj) if (obj.hasOwnProperty(key)) size++;
      return size;
    };
    Object.isEmpty = (obj) => Object.size(obj) === 0;
  },
  "async functions": () => {
    Object.size = async (o) => Object.keys(o).length;
    const value = async (o) => Object.keys(o).length === 0;
    Object.defineProperty(Object, "isEmpty", { value, configurable: true });
  },
  "Sugar, extended": () => require("sugar").extend(),
  "lodash's functions": () => {
    Object.size = require("lodash").size;
    Object.isEmpty = require("lodash").isEmpty;
  },
  "non-functions": () => {
    Object.size = 3;
    Object.isEmpty = null;
  },
  "getters that throw": () => {
    const get = () => {
      throw new Error("The getter ran");
    };
    Object.defineProperties(Object, {
      size: { get, configurable: true },
      isEmpty: { get, configurable: true },
    });
  },
};

describe("a method with other behaviour", () => {
  for (const [name, first] of Object.entries(strangers)) {
    it(`gets a TypeError from every entry that installs, and no change: ${name}`, () =>
      inNewProcess(
        async (load) => {
          const before = Object.getOwnPropertyDescriptors(Object);
          const error = { name: "TypeError", message: /^Cannot install Object.size: it already/ };
          for (const entry of ["auto", "script", "script-es5"]) {
            await assert.rejects(async () => load(`object-size/${entry}`), error);
          }
          assert.throws(require("object-size/shim"), error);
          assert.deepEqual(Object.getOwnPropertyDescriptors(Object), before);
        },
        { first },
      ));
  }
});

describe("a conforming method", () => {
  it("stays when another copy of the package installs, even into a frozen Object", () =>
    inNewProcess(async (load) => {
      await load("object-size/auto");
      const first = { size: Object.size, isEmpty: Object.isEmpty };
      const otherShim =
        load === require ? (await import("object-size/shim")).default : require("object-size/shim");
      const otherCopy = load === require ? await import("object-size") : require("object-size");
      assert.notEqual(otherCopy.size, first.size);

      assert.deepEqual(otherShim(), first);
      require("object-size/script");
      require("object-size/script-es5");
      Object.freeze(Object);
      assert.deepEqual(otherShim(), first);
      assert.deepEqual({ size: Object.size, isEmpty: Object.isEmpty }, first);
    }));

  it("stays when it is native", () => {
    const program = `var first = [Object.size, Object.isEmpty]; ${script}
      print(first[0] === Object.size, first[1] === Object.isEmpty, Object.size);`;
    const engine = bundle(
      'require("./native/engine262/object-size.cts"); require("@engine262/engine262/bin/engine262.js");',
      { platform: "node", format: "cjs" },
    );
    const printed = exec(
      app,
      process.execPath,
      write("engine.cjs", engine),
      write("native.js", program),
    );
    assert.match(printed, /^true true function size\(\) \{ \[native code\] \}$/);
  });

  for (const engine of ["duktape", "mujs"]) {
    it(`stays when the ES5 script runs twice on ${engine}`, () => {
      const es5 = readInstalled("object-size/script-es5");
      const program = `${es5} var first = Object.size; ${es5} print(first === Object.size, first({ a: 1 }));`;
      assert.equal(exec(app, locate(engine), write("twice.js", program)), "true 1");
    });
  }

  it("replaces the ES5 script's constructors on a modern engine", () => {
    const realm = vm.createContext();
    const hasPrototypeAfter = (code) =>
      vm.runInContext(`${code} "prototype" in Object.size`, realm);
    assert.deepEqual([readInstalled("object-size/script-es5"), script].map(hasPrototypeAfter), [
      true,
      false,
    ]);
  });
});

describe("an Object that cannot take the methods", () => {
  const obstacles = {
    frozen: () => Object.freeze(Object),
    sealed: () => Object.seal(Object),
    "not extensible": () => Object.preventExtensions(Object),
    "with a wrong, non-configurable size": () =>
      Object.defineProperty(Object, "size", { value: () => 0, writable: true }),
    "with a replaceable size and a non-configurable isEmpty": () =>
      Object.defineProperties(Object, {
        size: { value: () => 0, configurable: true },
        isEmpty: { value: 0 },
      }),
  };

  for (const [name, first] of Object.entries(obstacles)) {
    it(`gets one TypeError and no change: ${name}`, () =>
      inNewProcess(
        async (load) => {
          const before = Object.getOwnPropertyDescriptors(Object);
          const cause = Object.isExtensible(Object)
            ? "it is non-configurable"
            : "Object is frozen, sealed or not extensible";
          const blocked = "isEmpty" in Object ? "isEmpty" : "size";
          await assert.rejects(async () => load("object-size/auto"), {
            name: "TypeError",
            message: `Cannot install Object.${blocked}: ${cause}. Use 'import { size, isEmpty } from "object-size"'`,
          });
          assert.deepEqual(Object.getOwnPropertyDescriptors(Object), before);
        },
        { first },
      ));
  }
});
