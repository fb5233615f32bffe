import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import * as node from "../../dist/node/index.js";
import * as portable from "../../dist/portable/index.js";
import { builds } from "../../runner/builds.ts";
import { loadAfter } from "./support/load-after.js";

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

    it("loads where the name of a function is locked", () => {
      const lockNames = () => {
        const { defineProperty } = Object;
        Object.defineProperty = (target, key, descriptor) =>
          defineProperty(key === "name" ? Object.freeze(target) : target, key, descriptor);
      };
      const use = ({ size }) => [size.name, size({ a: 1 })];
      assert.deepEqual(loadAfter(lockNames, build, use), ["", 1]);
    });

    it("loads where Object.prototype has gained a field of descriptors", () => {
      const pollute = () => (Object.prototype.get = () => {});
      const use = ({ size }) => (delete Object.prototype.get, [size.name, size({ a: 1 })]);
      assert.deepEqual(loadAfter(pollute, build, use), ["size", 1]);
    });

    it("takes the keys of any primitive, and of an array or a view without an element", () => {
      const values = [
        "",
        "ab",
        1,
        Symbol(),
        [],
        new Uint8Array(0),
        new DataView(new ArrayBuffer(1)),
      ];
      assert.deepEqual(values.map(methods.size), [0, 2, 0, 0, 0, 0, 0]);
      assert.deepEqual(values.map(methods.isEmpty), [true, false, true, true, true, true, true]);
      assert.equal(methods.isEmpty(new Uint8Array(1)), false);
    });
  });
}

describe("a clean install", () => {
  // In a process of its own, since a debugger ends the measuring of coverage.
  const countPauses = () => {
    const session = new (require("node:inspector").Session)();
    const context = require("node:vm").createContext({ require });
    const script = require("node:fs").readFileSync(0, "utf8");
    let pauses = 0;
    session.connect();
    session.on("Debugger.paused", () => pauses++);
    session.post("Debugger.enable");
    session.post("Debugger.setPauseOnExceptions", { state: "all" });
    require("node:vm").runInContext(script, context);
    console.log(String(pauses));
  };

  for (const [name, script] of Object.entries(builds)) {
    it(`never stops a debugger that pauses on caught exceptions: ${name}`, () => {
      const input = `${script()}; try { null.control; } catch {}`;
      assert.equal(
        Number(execFileSync(process.execPath, ["-e", `(${countPauses})()`], { input })),
        1,
      );
    });
  }
});
