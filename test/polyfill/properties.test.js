import assert from "node:assert/strict";
import { isProxy } from "node:util/types";
import { runInThisContext } from "node:vm";
import fc from "fast-check";
import { require } from "../../scripts/lib/project.ts";
import { observe, plans } from "./support/generated-values.js";
import { withoutShortcuts } from "../support/without-shortcuts.js";

/** The methods that `load` leaves on Object, which is then put back as it was. */
const installedBy = async (load) => {
  await load();
  const { size, isEmpty } = Object;
  delete Object.size;
  delete Object.isEmpty;
  return { size, isEmpty };
};

const entryPoints = {
  'import "object-size"': () => import("object-size"),
  'import "object-size/implementation"': () => import("object-size/implementation"),
  'import "object-size/polyfill"': async () => (await import("object-size/polyfill")).default(),
  'import "object-size/shim"': async () => installedBy((await import("object-size/shim")).default),
  // The query makes it run again if another test has imported it.
  'import "object-size/auto"': () => installedBy(() => import("../../dist/node/auto.js?again")),
  "the portable ES modules": () => import("../../dist/portable/index.js"),
  "the portable CommonJS": () => require("../../dist/portable/index.cjs"),
  'require("object-size")': () => require("object-size"),
  'require("object-size/implementation")': () => require("object-size/implementation"),
  'require("object-size/polyfill")': () => require("object-size/polyfill")(),
  'require("object-size/shim")': () => installedBy(require("object-size/shim")),
  'require("object-size/auto")': () => installedBy(() => require("object-size/auto")),
  "object-size/script": () => installedBy(() => require("object-size/script")),
  "object-size/script-es5": () => installedBy(() => require("object-size/script-es5")),
};
for (const [build, script] of Object.entries(withoutShortcuts)) {
  entryPoints[`${build} without shortcuts`] = () => installedBy(() => runInThisContext(script));
}

const oracle = {
  size: (value) => Object.keys(value).length,
  isEmpty: (value) => Object.keys(value).length === 0,
};

const agreesWithOracle = (methods, seed) =>
  fc.assert(
    fc.property(plans, (plan) => {
      for (const name of ["size", "isEmpty"]) {
        assert.deepEqual(observe(plan, methods[name]), observe(plan, oracle[name]));
      }
    }),
    { seed, numRuns: 250 },
  );

describe("against Object.keys, in result, error type and trap log", () => {
  // Each has its own seed, so that entry points which share code try it on more values.
  Object.entries(entryPoints).forEach(([name, load], seed) => {
    it(`${name} agrees`, async () => agreesWithOracle(await load(), seed));
  });

  it("an isEmpty that trusts a remembered key does not agree", () => {
    const remembered = new WeakMap();
    const isEmpty = (value) => {
      if (remembered.has(value) && Object.hasOwn(value, remembered.get(value))) return false;
      const keys = Object.keys(value);
      if (keys.length > 100 && typeof value === "object" && !isProxy(value))
        remembered.set(value, keys[0]);
      return keys.length === 0;
    };
    assert.throws(() => agreesWithOracle({ ...oracle, isEmpty }, 0), /Counterexample/);
  });
});
