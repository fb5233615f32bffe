// What an implementer could hand to the runner, on each kind of host.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { locate } from "../../../runner/engines.ts";
import { nameThrowingCalls } from "../../../runner/core/explain.ts";
import { loader } from "../../../runner/core/program.ts";
import { failureOf, judge } from "../../../runner/core/verdict.ts";
import { runSuite } from "../../../runner/core/run.ts";
import { compareWithObjectKeys } from "../../../runner/core/object-keys.ts";
import { readHarness, readScenarios } from "../../../runner/suite.ts";
import { ourSuite } from "../../../test262/generator/layout.ts";
import { listedTarget } from "../../../runner/targets.ts";
import { makeScratch } from "../../../scripts/lib/scratch.ts";
import { build } from "../../../native/builder/build.ts";
import { patch } from "../../../native/builder/patch.ts";
import { builtProgram } from "../../../native/builder/cache.ts";
import { run, runWith, save, sizeThat } from "../../support/commands.js";
import { needsSource } from "../../support/engine-source.js";

const inherited = "size/prototype-inherited.js";
const scenarios = (await readScenarios()).filter(({ file }) => file.endsWith(inherited));
const right = sizeThat("");
const loops = sizeThat("for (;;);");

// The ways in which a test can end its engine's process, or its page.
const exits = {
  node: ['require("process").exit(0)', 'require("process").exit(1)', 'require("process").abort()'],
  jsc: ["quit()", "quit(1)"],
  spidermonkey: ["quit(0)", "quit(1)", "crash()"],
  engine262: [],
  "quickjs-builtin": [],
  hermes: ["quit()"],
  duktape: [],
  mujs: ["quit(0)", "quit(1)"],
  chromium: ["frameElement.remove()"],
  firefox: ["frameElement.remove()"],
};

/** QuickJS builds in a minute, so the tests around this build it. */
const needsQuickJS = () => {
  needsSource("quickjs");
  before(() => build("quickjs", patch("quickjs")));
};

for (const [engine, ways] of Object.entries(exits)) {
  describe(`the runner on ${engine}`, () => {
    if (engine === "quickjs-builtin") needsQuickJS();
    let host;
    before(() => void ({ host } = listedTarget(engine, ourSuite.includes)));

    const reasons = async (prelude, { expected, timeout = 60_000 } = {}) => {
      const subject = { name: "mine.js", prelude, expected };
      const suite = { scenarios, harness: readHarness() };
      const all = [];
      for await (const it of runSuite(host, suite, [], subject, timeout)) all.push(it.reason);
      return all;
    };
    const passes = [undefined, undefined];

    for (const way of ways) {
      it(`fails a test that ends with ${way}, even where a failure is expected`, async () => {
        const expected = [{ tests: [inherited], reason: "Known" }];
        const all = await reasons(sizeThat(way), { expected });
        assert.equal(all.length, 2);
        for (const reason of all) assert.match(reason, /^Did not (run to its end|finish)/);
      });
    }

    it("runs a failed test again on methods made from Object.keys", async () => {
      const suite = { scenarios, harness: readHarness() };
      const failed = scenarios.map(({ file, mode }) => ({ file, mode, outcome: "failed" }));
      const verdicts = await compareWithObjectKeys(host, suite, failed, 60_000);
      assert.deepEqual(
        verdicts.map(({ withObjectKeys }) => withObjectKeys.outcome),
        ["passed", "passed"],
      );
    });

    it("reports the call, its result and the expected one, whatever quotes they hold", async () => {
      const suite = { scenarios, harness: readHarness() };
      const explained = async (first) => {
        const subject = { name: "mine.js", prelude: sizeThat(first) };
        const verdicts = [];
        for await (const it of runSuite(host, suite, [], subject, 60_000)) verdicts.push(it);
        return (await nameThrowingCalls(host, suite, subject, verdicts, 60_000))[0].reason;
      };
      const call = "Test262Error: From the prototype: Object.size(child)";
      assert.equal(await explained(`return "'"`), `${call} returned "'", expected 0`);
      assert.equal(
        await explained('throw new RangeError("No")'),
        `${call} threw RangeError: No, expected 0`,
      );
    });

    if (/chromium|firefox/.test(engine)) {
      it("defines $262 and print as test262 requires, in each realm", async () => {
        const check = `[this, $262.createRealm().global].forEach((global) => {
          for (const name of ["$262", "print"]) {
            const { writable, enumerable, configurable } = Object.getOwnPropertyDescriptor(global, name);
            assert.sameValue([writable, enumerable, configurable].join(), "true,false,true", name);
          }
        });`;
        const job = { scenarios: [{ ...scenarios[0], text: check }], setup: loader(right) };
        const failures = [];
        for await (const it of host({ ...job, timeout: 60_000 })) failures.push(failureOf(it));
        assert.deepEqual(failures, [undefined]);
      });
    }

    it("passes a polyfill that prints, as it loads and as it runs", async () => {
      const prints = 'print("polyfill: loaded"); if (this.console) console.log("Note: loaded");';
      assert.deepEqual(await reasons(prints + sizeThat('print("called")')), passes);
    });

    it("keeps a polyfill's first line and names to itself", async () => {
      const names = "var print, object, obj, o; function assert() {}";
      const lexical = /duktape|mujs/.test(engine) ? "" : "const args = 0, $262 = 0;";
      const text = 'if ("é😀".length !== 3 && !this.Duktape) throw "Misread";';
      const prelude = `#!/usr/bin/env node\n${names}${lexical}${engine === "mujs" ? "" : text}${right}//`;
      assert.deepEqual(await reasons(prelude), passes);
    });

    it("gives a polyfill its own mode, in a sloppy test and in a strict one", async () => {
      const isStrict = "(function () { return !this; })()";
      assert.deepEqual(await reasons(`if (${isStrict}) throw "Strict";${right}`), passes);
      const strict = `"use strict"; if (!${isStrict}) throw "Sloppy";${right}`;
      assert.deepEqual(await reasons(strict), passes);
    });

    it("stops at once for a polyfill that throws or hangs as it loads", async () => {
      await assert.rejects(reasons('throw new Error("No")'), /mine\.js does not load: .*No/);
      const hang = reasons("for (;;);", { timeout: 500 });
      await assert.rejects(hang, /mine\.js does not load: Did not finish within the time limit/);
    });

    it("fails an endless loop, even where a failure is expected", async () => {
      const all = [];
      for await (const result of host({ scenarios, setup: loader(loops), timeout: 1500 })) {
        all.push(judge(result, [{ tests: [inherited] }]).reason);
      }
      assert.deepEqual(all, Array(2).fill("Did not finish within the time limit"));
    });
  });
}

describe("the runner's command", () => {
  const mapped = ["--engine=jsc", "--filter=size/arguments-mapped-non"];

  it("expects a listed failure of our polyfill alone", () => {
    assert.match(run(...mapped).stdout, /0 passed, 0 failed, 1 failed as expected/);
    const { status, stdout } = run(...mapped, "--native");
    assert.equal(status, 1);
    assert.match(stdout, /\n0 passed, 1 failed\n$/);
  });

  describe("on QuickJS", () => {
    needsQuickJS();

    it("expects a listed failure of our built-in, but not of the same program as a user's own", () => {
      const listed = "size/proxy-descriptor-read-once.js";
      for (const flags of [[], ["--native"]]) {
        const { stdout } = run("--engine=quickjs-builtin", ...flags, listed);
        assert.match(stdout, /^quickjs-builtin \d.*: 0 passed, 0 failed, 2 failed as expected\n/);
      }
      const own = [
        "--host-type=qjs",
        "--host-path",
        builtProgram("quickjs", "run-test262"),
        "--native",
      ];
      const { stdout } = run(...own, listed, inherited);
      assert.match(stdout, /\nqjs \d.*: 2 passed, 2 failed, 2 of them on Object\.keys too\n/);
      assert.match(
        run(...own.with(2, builtProgram("quickjs", "qjs"))).stderr,
        /give QuickJS's run-test262/,
      );
    });
  });

  it("passes a polyfill that works around a listed engine bug", () => {
    const prelude = `Object.size = (o) => Object.getOwnPropertyNames(o)
      .filter((key) => Object.getOwnPropertyDescriptor(o, key).enumerable).length;`;
    const { status, stdout } = run(...mapped, "--prelude", save("careful.js", prelude));
    assert.match(stdout, /\n1 passed, 0 failed\n$/);
    assert.equal(status, 0);
  });

  it("tests the ES5 script on a shell that cannot parse the portable build", () => {
    const { stdout } = run("--host-type=shell", "--host-path", locate("duktape"), inherited);
    assert.match(stdout, /^shell \d.* \(ES5 script\): 2 passed, 0 failed\n/);
  });

  it("runs the built-ins of engine262, with modules and second realms", () => {
    const paths = ["size/namespace-exports.js", "size/realm-other-method.js"];
    assert.match(run("--engine=engine262-builtin", ...paths).stdout, /\n3 passed, 0 failed\n$/);
    assert.match(run("--engine=engine262", "--native", ...paths).stdout, /\n0 passed, 3 failed\n$/);
  });

  it("stops early when nothing finishes, and leaves no engine running", () => {
    const prelude = save("loops.js", loops);
    const flags = ["--engine=jsc", "--filter=size/proxy", "--timeout=1000"];
    // Each engine has the path of its test among its arguments.
    const TMPDIR = makeScratch();
    const { status, stdout } = runWith({ TMPDIR }, ...flags, "--prelude", prelude);
    assert.equal(status, 1);
    assert.match(
      stdout,
      / 6 failed, .*\n(.*\n)* {2}\d+ skipped: Not run: 6 tests in a row timed out\n/,
    );
    const running = execFileSync("ps", ["-Awwo", "args="], { encoding: "utf8" });
    assert.ok(!running.includes(TMPDIR));
  });

  for (const [type, engine, args, effect] of [
    [
      "node",
      "node",
      "--no-warnings --title=mine",
      'if (require("process").title !== "mine") throw "Title"',
    ],
    ["jsc", "jsc", "--useDollarVM=1", "$vm"],
    ["jsshell", "spidermonkey", "--fuzzing-safe", 'if (os.system) throw "Unsafe"'],
    ["shell", "spidermonkey", "--fuzzing-safe", 'if (os.system) throw "Unsafe"'],
    ["hermes", "hermes", "-Xes6-proxy=0", 'if (this.Proxy) throw "Proxy"'],
  ]) {
    it(`runs a build of type ${type} with its arguments`, () => {
      const prelude = save("needs-args.js", `${effect};${right}`);
      const flags = ["--host-type", type, "--host-path", locate(engine), "--prelude", prelude];
      const { stdout } = run(...flags, "--filter", inherited, "--host-args", args);
      assert.match(stdout, new RegExp(`^${type} \\d.*\\n2 passed, 0 failed\\n$`));
      assert.match(run(...flags, "--filter", inherited).stderr, /does not load/);
    });
  }
});
