// The patch leaves SpiderMonkey sound. Each build that the cache lacks takes a quarter of an hour.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import path from "node:path";
import { difference } from "es-toolkit";
import { build } from "../../../native/builder/build.ts";
import { patch } from "../../../native/builder/patch.ts";
import { unpackSource } from "../../../native/builder/tarball.ts";

const shell = async (changes) => path.join(await build("spidermonkey", changes), "js");

describe("SpiderMonkey's own tests pass as they do without the patch:", function () {
  this.timeout(0);

  let source;
  let patched;
  let unpatched;
  before(async () => {
    patched = await shell(patch("spidermonkey"));
    unpatched = await shell(null);
    source = await unpackSource("spidermonkey");
  });

  /** Runs one of the engine's two runners. Returns how many tests passed, and which failed. */
  const results = (runner, args) => {
    const { stdout, stderr } = spawnSync("python3", [...runner, "--format=automation", ...args], {
      cwd: path.join(source, "js/src"),
      encoding: "utf8",
      maxBuffer: Infinity,
    });
    const named = (status) => [
      ...new Set(stdout.match(new RegExp(`(?<=^${status} \\| )\\S+\\.js`, "gm"))),
    ];
    const [passed, failed] = [named("TEST-PASS"), named("TEST-UNEXPECTED-\\w+")];
    assert.ok(passed.length + failed.length > 0, stdout + stderr);
    return { passed: passed.length, failed };
  };

  const suites = {
    "jit-test": [["jit-test/jit_test.py"], []],
    "the tests of Object": [
      // Without these flags, the runner looks for the folder that the shell was built in.
      ["tests/jstests.py", "--xul-info=none:none:false", "--wpt=disabled"],
      ["test262/built-ins/Object/", "non262/object/"],
    ],
  };
  for (const [name, [runner, folders]] of Object.entries(suites)) {
    it(name, () => {
      const { passed, failed } = results(runner, [patched, ...folders]);
      // Only a test that fails can show a difference, so the unpatched engine runs only those.
      const again = failed.map((file) => file.replace(/^.*jit-test\/tests\//, ""));
      const failAnyway = failed.length > 0 ? results(runner, [unpatched, ...again]).failed : [];
      console.log(`${name}: ${passed} pass, ${failed.length} fail, ${failAnyway.length} unpatched`);
      assert.ok(passed > 1000);
      assert.deepEqual(difference(failed, failAnyway), []);
    });
  }
});
