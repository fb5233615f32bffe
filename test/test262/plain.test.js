// The suite without its sweeps and long tests, which is quick enough to run after every change.
import assert from "node:assert/strict";
import { builds } from "../../runner/builds.ts";
import { allFailures, quickTests } from "../support/realm.js";

for (const build of ["node", "portable"]) {
  describe(`the ${build} build`, () => {
    it("passes the quick tests of the conformance suite", async () => {
      assert.deepEqual(await allFailures(builds[build](), quickTests), []);
    });
  });
}
