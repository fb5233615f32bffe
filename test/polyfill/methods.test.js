import assert from "node:assert/strict";
import { Session } from "node:inspector";
import vm from "node:vm";
import * as node from "../../dist/node/index.js";
import * as portable from "../../dist/portable/index.js";
import { polyfills } from "../../scripts/conformance/polyfills.ts";
import { require } from "../../scripts/lib/project.ts";

for (const [build, methods] of Object.entries({ node, portable })) {
  describe(`the ${build} build`, () => {
    it("gives advice for a missing value", () => {
      for (const missing of [null, undefined]) {
        for (const method of Object.values(methods)) {
          assert.throws(() => method(missing), {
            name: "TypeError",
            message: `Cannot count the keys of ${missing}. To treat it as empty, pass value ?? {}`,
          });
        }
      }
    });

    it("loads where the name of a function is locked", async () => {
      const { defineProperty } = Object;
      Object.defineProperty = (target, key, descriptor) =>
        defineProperty(key === "name" ? Object.freeze(target) : target, key, descriptor);
      const { size } = await import(`../../dist/${build}/algorithms.js?locked`).finally(() => {
        Object.defineProperty = defineProperty;
      });
      assert.deepEqual([size.name, size({ a: 1 })], ["", 1]);
    });
  });
}

describe("a clean install", () => {
  /** How often a debugger that pauses on caught exceptions stops in a script. */
  const pausesIn = (script) => {
    const context = vm.createContext({ require });
    const session = new Session();
    let pauses = 0;
    session.connect();
    session.on("Debugger.paused", () => pauses++);
    session.post("Debugger.enable");
    session.post("Debugger.setPauseOnExceptions", { state: "all" });
    vm.runInContext(script, context);
    session.disconnect();
    return pauses;
  };

  for (const [name, script] of Object.entries(polyfills)) {
    it(`throws and catches nothing: ${name}`, () => {
      assert.equal(pausesIn(`${script()}; try { null.control; } catch {}`), 1);
    });
  }
});
