// What needs no engine but Node. test/engines tries each host.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import vm from "node:vm";
import { probes } from "../../scripts/conformance/core/features.ts";
import { shell } from "../../scripts/conformance/hosts/shell.ts";
import { readPrelude } from "../../scripts/conformance/prelude.ts";
import { endMarker } from "../../scripts/conformance/core/program.ts";
import { missingFeatures, runSuite } from "../../scripts/conformance/core/run.ts";
import { readHarness } from "../../scripts/conformance/suite.ts";
import { judge } from "../../scripts/conformance/core/verdict.ts";
import { versionOfCommand } from "../../scripts/conformance/version.ts";
import { folder, run, runWith, save } from "../support/runner.js";

describe("the conformance runner", () => {
  it("names the file, the mode and the assertion of a failure, in print and in JSON", () => {
    const forIn = "Object.size = function (o) { var n = 0; for (var k in o) n++; return n } // end";
    const { status, stdout } = run(
      `--prelude=${save("for-in.js", forIn)}`,
      "--filter=size/prototype-inherited",
      "--json=results.json",
    );
    assert.equal(status, 1);
    assert.match(stdout, /FAIL .*size\/prototype-inherited\.js \(strict, .*\n {2}Test262Error: /);
    assert.match(stdout, /\n0 passed, 2 failed\n$/);

    const [{ tests, ...about }] = JSON.parse(fs.readFileSync(path.join(folder, "results.json")));
    assert.deepEqual(about, {
      engine: "node",
      version: process.versions.node,
      subject: "for-in.js",
    });
    const file = "test/built-ins/Object/size/prototype-inherited.js";
    const [{ reason }] = tests;
    assert.ok(stdout.includes(`\n  ${reason}\n`));
    assert.deepEqual(tests, [
      { file, mode: "sloppy", outcome: "failed", reason },
      { file, mode: "strict", outcome: "failed", reason },
    ]);
  });

  for (const [args, message] of [
    [["--engine", "mujs"], /^mujs is not on PATH\. To install it: apt-get install mujs\n$/],
    [["--engine", "toString"], /^No engine is named "toString"\. Use node, .*--host-type.*\n$/],
    [["--engines"], /^Unknown option '--engines'\. Try --help\.\n$/],
    [["--prelude", "absent.js"], /^--prelude: there is no file .*absent\.js\n$/],
    [["--filter", "no-such-test"], /^No test ran: .*\n$/],
    [["--timeout", "soon"], /^--timeout: "soon" is not a number of milliseconds\.\n$/],
    [["--json", "absent/a.json"], /^--json: cannot write a file at .*a\.json\n$/],
    [["--host-type", "d8"], /^Your own engine needs both --host-type and --host-path\.\n$/],
    [["--host-type=d8", "--host-path=d9"], /^--host-path: there is no executable .*d9\n$/],
    [["--host-type=d9", "--host-path=d9"], /^--host-type: "d9" is not one of .* d8, .*\n$/],
  ]) {
    it(`refuses ${args.join(" ")} in one line`, () => {
      const { status, stderr } = runWith({ PATH: folder }, ...args);
      assert.equal(status, 1);
      assert.match(stderr, message);
    });
  }

  for (const [does, script, message] of [
    ["passes everything", `echo "${endMarker}"`, /does not tell a passing test from a failing one/],
    ["says nothing", "", /cannot run a trivial test: Did not run to its end/],
  ]) {
    it(`refuses an engine that ${does}`, async () => {
      const host = shell()(path.join(folder, save("engine", `#!/bin/sh\n${script}\n`, 0o755)), []);
      await assert.rejects(missingFeatures(host, { scenarios: [], harness: "" }), message);
    });
  }

  it("fails a test that the host never reports on, even a listed one", async () => {
    const host = async function* () {};
    const scenarios = [{ file: "test/name.js", mode: "strict", needs: [] }];
    const subject = { expected: [{ tests: ["name.js"] }] };
    const verdicts = [];
    for await (const it of runSuite(host, { scenarios }, [], subject)) verdicts.push(it.reason);
    assert.deepEqual(verdicts, ["Not run: the host stopped"]);
  });
});

describe("an implementer's engine", () => {
  for (const [script, version] of [
    ['[ "$1" = --version ] && echo "V8 version 12.4.254"', "12.4.254"],
    ['[ "$1" = -v ] && echo "XS 17.9.1, slot 32 bytes"', "17.9.1"],
    ['echo "run-test262 version 2025-09-13"; exit 1', "2025-09-13"],
    ['echo "Needs libc 2.36"; exit 1', "unknown"],
  ]) {
    it(`has the version ${version} if it does ${script}`, () => {
      const engine = save("engine", `#!/bin/sh\n${script}\n`, 0o755);
      assert.equal(versionOfCommand(path.join(folder, engine)), version);
    });
  }

  it("has other realms only if createRealm makes a new one", () => {
    const probe = (global) => {
      const host = `var $262 = { createRealm: () => ({ global: ${global} }) };`;
      const other = vm.runInNewContext("this");
      vm.runInNewContext(readHarness() + host + probes["cross-realm"], { other });
    };
    probe("other");
    assert.throws(() => probe("globalThis"), { message: /SameValue/ });
  });
});

describe("a prelude's file", () => {
  const text = 'var é = "😀";\r\n';
  const read = (contents) => readPrelude(path.join(folder, save("prelude.js", contents)));

  for (const mark of ["", "\ufeff"]) {
    it(`is read as UTF-8 or UTF-16, ${mark ? "with" : "without"} a byte order mark`, () => {
      const utf16 = () => Buffer.from(mark + text, "utf16le");
      for (const bytes of [mark + text, utf16(), utf16().swap16()]) assert.equal(read(bytes), text);
    });
  }

  it("is refused at the place of a syntax error", () => {
    assert.throws(() => read("var a;\nvar = 1;"), /prelude\.js:2:5: Expected identifier/);
  });

  for (const module of ['import "a";', "export {};", "import.meta.url;", "await 0;"]) {
    it(`is refused as a module for ${module}`, () => {
      assert.throws(() => read(module), /prelude\.js is an ES module\. Bundle it as a classic/);
    });
  }

  it("may be sloppy code, or a UMD bundle", () => {
    for (const script of ["with ({}) 010;", "if (typeof module) module.exports = this;"]) {
      assert.equal(read(script), script);
    }
  });
});

describe("a verdict", () => {
  const scenario = { file: "test/size/name.js", mode: "strict" };
  const ended = { output: `loaded\r\n${endMarker}\r\n` };
  const threw = { output: "", error: "Wrong name" };

  for (const [seen, tests, outcome, reason] of [
    [ended, [], "passed"],
    [{ output: "" }, [], "failed", "Did not run to its end"],
    [{ output: `print("${endMarker}");` }, [], "failed", "Did not run to its end"],
    [{ ...ended, stderr: "A warning" }, [], "passed"],
    [{ output: "", stderr: "\nOops\n at" }, ["name.js"], "failed", "Did not run to its end: Oops"],
    [threw, ["name.js"], "expected failure", "Known"],
    [threw, ["isEmpty/name.js", "me.js"], "failed", "Wrong name"],
    [ended, ["size/name.js"], "failed", "Passed, but is in expected-failures.yml"],
    [{ output: "" }, ["name.js"], "failed", "Did not run to its end"],
    [{ ...threw, timedOut: true }, ["name.js"], "failed", "Did not finish within the time limit"],
  ]) {
    it(`is "${outcome}" for ${JSON.stringify(seen)} where [${tests}] should fail`, () => {
      assert.deepEqual(judge({ scenario, ...seen }, [{ tests, reason: "Known" }]), {
        ...scenario,
        outcome,
        ...(reason && { reason }),
      });
    });
  }
});
