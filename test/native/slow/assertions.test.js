// Each large engine with its assertions on, and ours: that a quick answer equals a scan. A build that
// the cache lacks takes longer than the engine's usual one.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { build } from "../../../native/builder/build.ts";
import { patch } from "../../../native/builder/patch.ts";
import { recipes } from "../../../native/builder/recipes.ts";
import { expectedOn, isListed } from "../../../runner/core/verdict.ts";
import { expectedFailures } from "../../../runner/suite.ts";
import { folder, run } from "../../support/commands.js";
import { itAgreesInEachTier } from "../support/run-random-edits.js";
import { itCountsUpstreamObjects } from "../support/upstream-objects.js";

/** With the arguments `probe`, only a shell that has its assertions prints what `shows` matches. */
const engines = {
  v8: { hostType: "d8", probe: ["--print-ast", "-e", "true"], shows: /--- AST ---/ },
  jsc: {
    hostType: "jsc",
    probe: ["--useDollarVM=1", "-e", "print($vm.assertEnabled())"],
    shows: /true/,
  },
  spidermonkey: {
    hostType: "jsshell",
    probe: ["-e", "print(getBuildConfiguration('debug'))"],
    shows: /true/,
  },
};

for (const [engine, { hostType, probe, shows }] of Object.entries(engines)) {
  const { title, release, programs, checkingSteps } = recipes[engine];

  describe(`${title}, with its assertions,`, function () {
    this.timeout(0);

    let shell;
    before(async () => {
      const built = await build(engine, patch(engine), checkingSteps);
      shell = path.join(built, path.basename(programs[0]));
      assert.match(execFileSync(shell, probe, { encoding: "utf8" }), shows);
    });

    it("passes the suite", () => {
      const results = path.join(folder, `${engine}.json`);
      const host = [`--host-type=${hostType}`, `--host-path=${shell}`, "--timeout=1800000"];
      const { stdout, stderr } = run(...host, "--native", `--json=${results}`);
      assert.match(stdout, /^[1-9]\d* passed/m, stderr);

      const [{ tests }] = JSON.parse(fs.readFileSync(results, "utf8"));
      const listed = expectedOn(expectedFailures, `${engine}-builtin`, release);
      const isKnown = ({ file, kind }) =>
        listed.some((it) => isListed(it.tests, file)) && kind === "exception";
      const failed = tests.filter(({ outcome }) => outcome === "failed");
      console.log(
        `${stdout.trim().split("\n").at(-1)}, ${failed.filter(isKnown).length} as expected`,
      );
      assert.deepEqual(
        failed.filter((it) => !isKnown(it)),
        [],
      );
    });

    itAgreesInEachTier(engine, () => shell, 100);

    itCountsUpstreamObjects(engine, () => shell);
  });
}
