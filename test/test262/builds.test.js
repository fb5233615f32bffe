// With plain.test.js, this runs the suite on both builds as they ship. `npm run test262` does that
// too, in both modes and with a process for each test, which takes over a minute.
import assert from "node:assert/strict";
import { builds } from "../../runner/builds.ts";
import { allFailures, quickTests, suite } from "../support/realm.js";

const longTests = suite.filter((test) => !quickTests.includes(test));

for (const build of ["node", "portable"]) {
  describe(`the ${build} build`, () => {
    it("passes the long tests of the conformance suite", async () => {
      assert.deepEqual(await allFailures(builds[build](), longTests), []);
    });
  });
}
