// The patch leaves SpiderMonkey sound. Each build that the cache lacks takes a quarter of an hour.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import path from "node:path";
import { difference } from "es-toolkit";
import { build } from "../../../native/builder/build.ts";
import { recipes } from "../../../native/builder/recipes.ts";
import { patch } from "../../../native/builder/patch.ts";
import { unpackSource } from "../../../native/builder/tarball.ts";
import { itAgreesInEachTier } from "../support/run-random-edits.js";
import { run } from "../../support/commands.js";

const shell = async (...recipe) => path.join(await build("spidermonkey", ...recipe), "js");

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

describe("a debug build of SpiderMonkey, with its assertions,", function () {
  this.timeout(0);

  let js;
  before(async () => {
    const [configure, make] = recipes.spidermonkey.steps;
    // A debug build insists on symbols, which -g0 leaves out all the same.
    const flags = ["--enable-debug", "--enable-optimize=-O1 -g0"];
    const debug = [...configure.filter((flag) => flag !== "--disable-debug-symbols"), ...flags];
    js = await shell(patch("spidermonkey"), [debug, make]);
  });

  it("passes the suite", () => {
    const host = ["--host-type=jsshell", `--host-path=${js}`, "--native", "--timeout=600000"];
    const { status, stdout, stderr } = run(...host);
    console.log(stdout);
    assert.equal(status, 0, stderr);
  });

  itAgreesInEachTier("spidermonkey", () => js, 100);
});
