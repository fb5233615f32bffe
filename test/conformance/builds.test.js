// The suite on both builds as they ship. `npm run test262` does this too, in both modes and with a
// process for each test, which takes over a minute.
import assert from "node:assert/strict";
import { polyfills } from "../../scripts/conformance/polyfills.ts";
import { labelOf } from "../../scripts/conformance/core/run.ts";
import { allFailures } from "../support/realm.js";

for (const build of ["es-abstract", "intrinsics"]) {
  describe(`the ${labelOf(build)}`, () => {
    it("passes the conformance suite", async () => {
      assert.deepEqual(await allFailures(polyfills[build]()), []);
    });
  });
}
