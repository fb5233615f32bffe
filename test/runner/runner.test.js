// What needs no engine but Node. engines/hosts.test.js tries each host.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { text } from "node:stream/consumers";
import { stripVTControlCharacters } from "node:util";
import vm from "node:vm";
import { recipes } from "../../native/builder/recipes.ts";
import { probes } from "../../runner/core/features.ts";
import { engines, hostTypes, launcherOfType, versionOfEngine } from "../../runner/engines.ts";
import { chosenFiles } from "../../runner/filter.ts";
import { shell } from "../../runner/hosts/shell.ts";
import { readPrelude } from "../../runner/prelude.ts";
import { endMarker } from "../../runner/core/program.ts";
import { missingFeatures, runSuite } from "../../runner/core/run.ts";
import { timeForLongTests } from "../../runner/core/skips.ts";
import { includesWith, readHarness, readScenarios } from "../../runner/suite.ts";
import { ourIncludes, ourSuite } from "../../test262/generator/layout.ts";
import { expectedOn, judge } from "../../runner/core/verdict.ts";
import { versionOfCommand } from "../../runner/version.ts";
import { inProject } from "../../scripts/lib/project.ts";
import { makeScratch } from "../../scripts/lib/scratch.ts";
import { folder, run, runWith, save, sizeThat } from "../support/commands.js";
import { timesIn } from "./support/checkout.js";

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
      { file, mode: "sloppy", outcome: "failed", kind: "exception", reason },
      { file, mode: "strict", outcome: "failed", kind: "exception", reason },
    ]);
  });

  it("takes several paths, as printed or in part, and runs a module", () => {
    const printed = "test262/test/built-ins/Object/size/length.js";
    const { status, stdout } = run(printed, "--filter=isEmpty/name.js", "size/namespace-empty");
    const line = (build) => `node ${process.versions.node} (${build} build): 5 passed, 0 failed\n`;
    assert.equal(stdout, `${line("Node")}${line("portable")}10 passed, 0 failed\n`);
    assert.equal(status, 0);
  });

  it("does not succeed when every test is skipped", () => {
    const { status, stderr } = run("--native", "size/is-htmldda");
    assert.deepEqual([status, stderr], [1, "No test ran: all were skipped.\n"]);
  });

  it("tells --all which engines will not be run", () => {
    const all = (...args) => runWith({ PATH: folder, XDG_CACHE_HOME: folder }, "--all", ...args);
    const { stdout } = all();
    assert.match(stdout, /^Not run: quickjs-builtin is not built yet\. .* npm run quickjs$/m);
    assert.match(stdout, /^Not run: engine262 is slow\. To run it, add --engine engine262$/m);
    assert.doesNotMatch(all("--engine=engine262").stdout, /engine262/);
  });

  it("quotes the error of a prelude that throws, in no colour, and says how to bundle", () => {
    for (const [code, error] of [
      ['require("./absent");', "Error: Cannot find module './absent'"],
      ['throw "\\x1b[31mRed\\x1b[0m";', "Red"],
    ]) {
      const prelude = `--prelude=${save("throws.js", code)}`;
      const { status, stderr } = runWith(
        { FORCE_COLOR: "1", NO_COLOR: undefined },
        prelude,
        "size/name.js",
      );
      const [quote, advice] = stripVTControlCharacters(stderr).split("\n");
      assert.deepEqual([status, quote], [1, `throws.js does not load: ${error}`]);
      assert.match(advice, /must be bundled first, as with: npx esbuild /);
      assert.ok(!stderr.includes("[31mRed"));
    }
  });

  it("ends quietly, and not with success, when its output is closed", async () => {
    const child = spawn(process.execPath, ["--import=tsx", "runner/main.ts", "size/name.js"], {
      cwd: inProject(),
    });
    child.stdout.destroy();
    const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, "exit")]);
    assert.deepEqual([status, stderr.replace(/^node .*\n/gm, "")], [141, ""]);
  });

  it("knows a long test by its folder or its name", async () => {
    const long = (await readScenarios()).filter(({ needs }) => needs.includes(timeForLongTests));
    const isLong = (name) => long.some(({ file }) => file.endsWith(`/size/${name}.js`));
    const names = ["keys-of-date", "large-string", "repeated-array", "proxy-hot"];
    assert.deepEqual([...names, "name", "proxy-revoked"].filter(isLong), names);
  });

  for (const [args, message] of [
    [["--engine", "quickjs-builtin"], /^quickjs-builtin is not built yet\. .* npm run quickjs\n$/],
    [
      ["--all", "--update-docs", "name.js"],
      /^--update-docs goes with --engine or --all, and with nothing else/,
    ],
    [["--update-docs"], /^--update-docs goes with --engine or --all/],
    [["--engine", "mujs"], /^mujs is not on PATH\. To install it: apt-get install mujs\n$/],
    [["--engine", "toString"], /^No engine is named "toString"\. Use node, .*--host-type.*\n$/],
    [["--engines"], /^Unknown option '--engines'\. Try --help\.\n$/],
    [["--prelude", "absent.js"], /^--prelude: there is no file .*absent\.js\n$/],
    [["name.js", "no-such-test"], /^No test ran: no path contains "no-such-test"\.\n$/],
    [["--native", "--method", "a.b\n"], /^--method: "a\.b\\n" is not a method's name\. .*\n$/],
    [["--method", "keysLength"], /^--method needs --native or --prelude.*\n$/],
    [["--timeout", "soon"], /^--timeout: "soon" is not a number of milliseconds\.\n$/],
    [["--json", "absent/a.json"], /^--json: cannot write a file at .*a\.json \(ENOENT\)\n$/],
    [["--json", "."], /^--json: cannot write a file at .+ \(EISDIR\)\n$/],
    // Not even root can make a file here.
    [["--json", "/proc/a.json"], /^--json: cannot write a file at .+\n$/],
    [["--host-type", "d8"], /^Your own engine needs both --host-type and --host-path\.\n$/],
    [["--host-type=d8", "--host-path=d9"], /^--host-path: there is no executable .*d9\n$/],
    [["--host-type=d9", "--host-path=d9"], /^--host-type: "d9" is not one of .* d8, .*\n$/],
  ]) {
    it(`refuses ${args.join(" ").trim()} in one line`, () => {
      const { status, stderr } = runWith({ PATH: folder, XDG_CACHE_HOME: folder }, ...args);
      assert.equal(status, 1);
      assert.match(stderr, message);
    });
  }

  for (const [does, script, message] of [
    [
      "passes everything",
      `console.log("${endMarker}")`,
      /does not tell a passing test from a failing one/,
    ],
    ["says nothing", "", /cannot run an empty test: Did not run to its end/],
  ]) {
    it(`refuses an engine that ${does}`, async () => {
      const host = shell()(process.execPath, ["-e", `${script};`]);
      await assert.rejects(missingFeatures(host, { scenarios: [], harness: "" }), message);
    });
  }

  it("skips the tests that are left after six timeouts, which fail", async () => {
    const host = async function* ({ scenarios }) {
      for (const scenario of scenarios) {
        yield { scenario, output: endMarker, timedOut: scenario.file !== "test/loads.js" };
      }
    };
    const scenarios = [..."abcdefgh"].map((file) => ({ file, mode: "strict", needs: [] }));
    const verdicts = [];
    for await (const { outcome, reason } of runSuite(host, { scenarios }, [], {})) {
      verdicts.push(`${outcome}: ${reason}`);
    }
    assert.deepEqual(verdicts, [
      ...Array(6).fill("failed: Did not finish within the time limit"),
      ...Array(2).fill("skipped: Not run: 6 tests in a row timed out"),
    ]);
  });

  it("prefers google-chrome, whose sandbox works where chromium's may not", () => {
    const bin = makeScratch();
    const install = (name) => {
      const file = path.join(bin, process.platform === "win32" ? `${name}.EXE` : name);
      fs.writeFileSync(file, "", { mode: 0o755 });
      return file;
    };
    const { PATH } = process.env;
    process.env.PATH = bin;
    try {
      for (const name of ["chromium", "google-chrome"]) {
        // On Windows, path.relative ignores the extension's case, which PATHEXT decides.
        assert.equal(path.relative(install(name), engines.chromium.find()), "");
      }
    } finally {
      process.env.PATH = PATH;
    }
  });

  it("fails a test that the host never reports on, even a listed one", async () => {
    const host = async function* () {};
    const scenarios = [{ file: "test/name.js", mode: "strict", needs: [] }];
    const subject = { expected: [{ tests: ["name.js"] }] };
    const verdicts = [];
    for await (const it of runSuite(host, { scenarios }, [], subject)) verdicts.push(it);
    assert.deepEqual(
      verdicts.map(({ outcome, reason }) => [outcome, reason]),
      [["failed", "Not run: the test harness stopped early"]],
    );
  });
});

describe("a filter", () => {
  const file = "test/built-ins/Object/size/name.js";
  const chosen = (...filters) => [...chosenFiles(filters)];

  for (const filter of [
    file,
    `test262/${file}`,
    `./test262/${file}`,
    `../test262/${file}`,
    `test262/${file}`.replaceAll("/", "\\"),
    inProject("test262", file),
    "test262/test/staging/../built-ins/Object/size/name.js",
    "size/name.",
  ]) {
    it(`picks one file for ${filter.replace(inProject(), "/…")}`, () => {
      assert.deepEqual(chosen(filter, filter), [file]);
    });
  }

  it("picks a folder's files, and all files when there is none", () => {
    const folders = ["test262/test/built-ins", "test262/test/staging/", "test262/test/harness"];
    assert.deepEqual(folders.flatMap((it) => chosen(it)).sort(), chosen().sort());
  });
});

describe("a test262 checkout", () => {
  const harness = path.join(folder, "checkout/harness");
  const [ours] = ourIncludes();
  const isStandard = (file) => !ourIncludes().includes(path.basename(file));
  beforeEach(() => {
    fs.rmSync(harness, { recursive: true, force: true });
    fs.cpSync(ourSuite.includes, harness, { recursive: true, filter: isStandard });
  });

  it("gives a sweep its standard includes, and is not written to", () => {
    fs.appendFileSync(path.join(harness, "sta.js"), "\nvar fromCheckout;");
    const before = timesIn(harness);
    const prelude = `--prelude=${save("needs-checkout.js", sizeThat("fromCheckout"))}`;
    const { stdout } = run("--test262-dir=checkout", prelude, "size/keys-of-date.js");
    assert.match(stdout, /\n1 passed, 0 failed\n$/);
    assert.deepEqual(timesIn(harness), before);
  });

  it("has assert.js and sta.js run before a test's own includes", () => {
    fs.appendFileSync(path.join(harness, "sta.js"), "\nvar fromSta = {};");
    fs.appendFileSync(
      path.join(harness, "propertyHelper.js"),
      "\nfromSta.a; assert.sameValue(1, 1);",
    );
    assert.match(run("--test262-dir=checkout", "size/name.js").stdout, /\n4 passed, 0 failed\n$/);
  });

  it("does not replace our include with an older copy", () => {
    fs.writeFileSync(path.join(harness, ours), "// Older");
    assert.equal(readHarness(includesWith(harness), [ours]), readHarness(undefined, [ours]));
  });

  it("is refused by the name of an include that it lacks", async () => {
    fs.rmSync(path.join(harness, "propertyHelper.js"));
    await assert.rejects(readScenarios(includesWith(harness)), /propertyHelper\.js.*--test262-dir/);
  });
});

describe("an implementer's engine", () => {
  for (const [flag, status, stdout, version] of [
    ["--version", 0, "V8 version 12.4.254", "12.4.254"],
    ["-v", 0, "XS 17.9.1, slot 32 bytes", "17.9.1"],
    ["-v", 1, "run-test262 version 2025-09-13", "2025-09-13"],
    ["-v", 1, "QuickJS version 2025-04-26", "2025-04-26"],
    ["-v", 1, "QuickJS-ng version 0.10.1", "0.10.1"],
    ["--version", 1, "Needs libc 2.36", "unknown"],
  ]) {
    it(`has the version ${version} if it answers ${flag} with "${stdout}"`, () => {
      const ask = (_, asked) => (asked === flag ? { status, stdout } : { status: 1, stdout: "" });
      assert.equal(versionOfCommand("engine", ask), version);
    });
  }

  it("has its recipe's release as its version, if it is ours", () => {
    assert.equal(versionOfEngine("jsc-builtin"), recipes.jsc.release);
    assert.equal(versionOfEngine("node"), process.versions.node);
  });

  it("may be of any type that can work", () => {
    for (const type of hostTypes) assert.ok(launcherOfType(type), type);
    for (const type of ["edge", "safari", "remote", "nashorn", "BrowserAgent", "toString"]) {
      assert.throws(() => launcherOfType(type), /is not one of/);
    }
  });

  it("may be a shell that has no print, and runs no file as a global script", () => {
    const prelude = save("one.js", sizeThat("if (o.a) throw new RangeError('One')"));
    const flags = ["--host-type=shell", `--host-path=${process.execPath}`, `--prelude=${prelude}`];
    const { stdout } = run(...flags, "size/global-var-", "size/ordinary-data-properties.js");
    assert.match(stdout, /properties\.js \(strict, shell, one\.js\)\n.* threw RangeError: One, /);
    assert.match(stdout, /\n1 passed, 2 failed\n$/);
  });

  it("skips the tests of growable shared buffers if it can only resize others", async () => {
    const growable = (await readScenarios()).filter(({ text }) => text.includes(".grow("));
    const suite = { scenarios: growable, harness: readHarness() };
    const node = shell()(process.execPath, []);
    const host = (job) => node({ ...job, setup: "delete SharedArrayBuffer.prototype.grow;" });
    const missing = await missingFeatures(host, suite);
    assert.ok(missing.includes("growable SharedArrayBuffer"));
    assert.ok(!missing.includes("resizable-arraybuffer"));
    for (const { file, needs } of growable) {
      assert.ok(needs.includes("growable SharedArrayBuffer"), file);
    }
  });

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
  const source = 'var é = "😀";\r\n';
  const read = (contents) => readPrelude(path.join(folder, save("prelude.js", contents)));

  it("is read as UTF-8, or as its byte order mark says", () => {
    const utf16 = () => Buffer.from(`\ufeff${source}`, "utf16le");
    for (const bytes of [source, `\ufeff${source}`, utf16(), utf16().swap16()]) {
      assert.equal(read(bytes), source);
    }
  });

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

describe("an expected failure", () => {
  it("applies from one version, up to the one that fixed it", () => {
    const list = [{ engines: ["mujs"], since: "1.3", fixedIn: "1.3.10" }, { engines: ["mujs"] }];
    for (const version of ["1.3", "1.3.0", "1.3.9"]) {
      assert.deepEqual(expectedOn(list, "mujs", version), list);
    }
    for (const other of ["1.2.11", "1.3.10", "1.10.0", "11.3.0", "unknown"]) {
      assert.deepEqual(expectedOn(list, "mujs", other), [list[1]]);
    }
    assert.deepEqual(expectedOn(list, "bun", "1.3.0"), []);
  });
});

describe("a verdict", () => {
  const scenario = { file: "test/size/name.js", mode: "strict" };
  const ended = { output: `loaded\r\n${endMarker}\r\n` };
  const threw = { output: "", error: "Wrong name" };

  for (const [seen, tests, outcome, reason, kind] of [
    [ended, [], "passed"],
    [{ output: "" }, [], "failed", "Did not run to its end", "exit"],
    [{ output: `print("${endMarker}");` }, [], "failed", "Did not run to its end", "exit"],
    [{ ...ended, stderr: "A warning" }, [], "passed"],
    [
      { output: "", stderr: "\nOops\n at" },
      ["name.js"],
      "failed",
      "Did not run to its end: Oops",
      "exit",
    ],
    [threw, ["name.js"], "expected failure", "Known"],
    [{ output: "", error: "\x1b[1;31mRed\x1b[0m" }, [], "failed", "Red", "exception"],
    [{ output: "", error: "\x1b[1;31mRed\x1b[0m" }, ["name.js"], "expected failure", "Known"],
    [threw, ["isEmpty/name.js", "me.js"], "failed", "Wrong name", "exception"],
    [
      { output: "", error: "Not run: so it says" },
      [],
      "failed",
      "Not run: so it says",
      "exception",
    ],
    [
      ended,
      ["size/name.js"],
      "failed",
      "Passed, but is in expected-failures.yml",
      "wrongly listed",
    ],
    [{ output: "" }, ["name.js"], "failed", "Did not run to its end", "exit"],
    [{ ...ended, ending: 0 }, [], "passed"],
    [{ ...threw, ending: 3 }, ["name.js"], "expected failure", "Known"],
    [
      { ...threw, ending: "SIGKILL", timedOut: true },
      ["name.js"],
      "failed",
      "Did not finish within the time limit",
      "timeout",
    ],
  ]) {
    it(`is "${outcome}" for ${JSON.stringify(seen)} where [${tests}] should fail`, () => {
      assert.deepEqual(judge({ scenario, ...seen }, [{ tests, reason: "Known" }]), {
        ...scenario,
        outcome,
        ...(reason && { reason }),
        ...(kind && { kind }),
      });
    });
  }
});
