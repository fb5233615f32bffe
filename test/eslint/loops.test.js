import assert from "node:assert/strict";
import vm from "node:vm";
import { Linter, RuleTester } from "eslint";
import plugin from "object-size/eslint-plugin";
import { builds } from "../../runner/builds.ts";
import { loops, replaced } from "./support/loop-cases.js";

new RuleTester().run("prefer-object-size, with loops", plugin.rules["prefer-object-size"], loops);

describe("a loop", () => {
  it("is reported by no config", () => {
    for (const config of Object.values(plugin.configs)) {
      for (const [code] of replaced) assert.deepEqual(new Linter().verify(code, config), []);
    }
  });

  it("does what its suggestion does, for null and the other primitives too", () => {
    const realm = vm.createContext();
    vm.runInContext(builds.portable(), realm);
    const objects = [{}, { a: { b: 1 } }, { a: 1, b: 2, c: 3 }, [], [1, 2], { [Symbol()]: 1 }];
    const outcomes = (code) => {
      const f = vm.runInContext(`(${code})`, realm);
      return [null, undefined, 0, 1, "", "ab", false, ...objects].flatMap((value) =>
        [0, 5].map((n) => {
          const seen = [];
          try {
            return { seen, returned: f(value, n, seen, "k") };
          } catch (thrown) {
            return { seen, thrown };
          }
        }),
      );
    };
    for (const [loop, suggested] of replaced) {
      assert.deepEqual(outcomes(suggested), outcomes(loop), loop);
    }
  });
});
