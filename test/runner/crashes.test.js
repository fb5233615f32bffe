// Engines that die, and runs that are interrupted. Shell scripts around Node stand in for engines.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { setTimeout } from "node:timers/promises";
import { endMarker } from "../../runner/core/program.ts";
import { missingFeatures } from "../../runner/core/run.ts";
import { judge } from "../../runner/core/verdict.ts";
import { launcherOfType } from "../../runner/engines.ts";
import { readScenarios } from "../../runner/suite.ts";
import { ourSuite } from "../../test262/generator/layout.ts";
import { inProject, require } from "../../scripts/lib/project.ts";
import { makeScratch } from "../../scripts/lib/scratch.ts";
import { folder, run, runWith, save, sizeThat } from "../support/commands.js";

const describeOnUnix = process.platform === "win32" ? describe.skip : describe;

const engineThat = (afterwards) => {
  const file = path.join(makeScratch(), "engine");
  fs.writeFileSync(file, `#!/bin/sh\n"${process.execPath}" "$@"\n${afterwards}`, { mode: 0o755 });
  return file;
};

const scenarios = (await readScenarios()).filter(
  ({ file, mode }) =>
    /size\/(ordinary-data-properties|namespace-empty)\.js/.test(file) && mode === "strict",
);

describeOnUnix("an engine that dies after the test", () => {
  const deaths = {
    "kill -SEGV $$": /SIGSEGV/,
    "kill -KILL $$": /SIGKILL/,
    "exit 134": /exit status 134/,
    "exit 1": /exit status 1\b/,
  };
  for (const type of ["shell", "node"]) {
    for (const [death, named] of Object.entries(deaths)) {
      it(`with ${death} fails it as a ${type} host, and is quoted`, async () => {
        const engine = engineThat(`echo Leak of 1; echo Broken heap >&2; ${death}`);
        const host = launcherOfType(type)(engine, [], ourSuite.includes);
        const verdicts = [];
        for await (const result of host({ scenarios, setup: sizeThat(""), timeout: 60_000 })) {
          verdicts.push(judge(result, []));
        }
        assert.equal(verdicts.length, 2);
        for (const { outcome, reason } of verdicts) {
          assert.equal(outcome, "failed");
          for (const part of [named, /Leak of 1/, /Broken heap/]) assert.match(reason, part);
        }
      });
    }
  }

  it("fails the command", () => {
    const engine = engineThat("kill -SEGV $$");
    const { status, stderr } = run("--host-type=shell", `--host-path=${engine}`, "size/name.js");
    assert.equal(status, 1);
    assert.match(stderr, /SIGSEGV/);
  });

  it("leaves the other engines their turn", () => {
    const bun = path.join(makeScratch(), "bun");
    fs.renameSync(engineThat("exit 1"), bun);
    const PATH = `${path.dirname(bun)}${path.delimiter}${process.env.PATH}`;
    const { status, stdout, stderr } = runWith(
      { PATH },
      "--engine=bun",
      "--engine=node",
      "size/name.js",
    );
    assert.equal(status, 1);
    assert.match(stderr, /^Not run: bun\. The engine cannot run an empty test/m);
    assert.match(stdout, /\n4 passed, 0 failed\n$/);
  });

  it("is not excused where the test is expected to throw", () => {
    for (const ending of ["SIGABRT", 134]) {
      const result = { scenario: scenarios[0], output: "", error: "Test262Error", ending };
      assert.equal(
        judge(result, [{ tests: [path.basename(scenarios[0].file)] }]).outcome,
        "failed",
      );
    }
  });

  it("does not get a feature's tests skipped", async () => {
    const results = { passes: { output: endMarker }, fails: {}, Proxy: { ending: "SIGSEGV" } };
    const host = async function* (job) {
      for (const scenario of job.scenarios)
        yield { scenario, output: "", ...results[scenario.needs[0]] };
    };
    const suite = { scenarios: [{ needs: ["Proxy", "Symbol"] }], harness: "" };
    assert.deepEqual(await missingFeatures(host, suite), ["Symbol"]);
  });
});

describeOnUnix("Ctrl-C, while engines are in an endless loop,", () => {
  const { scripts } = require(inProject("package.json"));

  for (const type of ["shell", "node"]) {
    it(`leaves no process and no folder behind, with a wrapped ${type} host`, async () => {
      const temporary = makeScratch();
      const mark = path.join(folder, `${type} is looping`);
      const loop = `(globalThis.process ?? require("process")).getBuiltinModule("fs")
        .writeFileSync(${JSON.stringify(mark)}, ""); for (;;);`;
      const prelude = path.join(folder, save("loops.js", sizeThat(loop)));
      const flags = [
        `--host-type=${type}`,
        `--host-path=${engineThat("")}`,
        `--prelude=${prelude}`,
      ];
      // The command is npm's own, since a launcher such as tsx would kill a program that is slow to end.
      const child = spawn(
        "sh",
        ["-c", `exec ${scripts.test262} "$@"`, "sh", ...flags, "size/ordinary-data"],
        {
          cwd: inProject(),
          env: { ...process.env, TMPDIR: temporary },
          stdio: "ignore",
          detached: true,
        },
      );
      const exited = once(child, "exit");
      while (!fs.existsSync(mark) && child.exitCode === null) await setTimeout(20);
      // A terminal signals the whole process group.
      process.kill(-child.pid, "SIGINT");
      assert.deepEqual(await exited, [130, null]);

      assert.doesNotMatch(fs.readdirSync(temporary).join(), /object-size/);
      const engines = () => execFileSync("ps", ["-Awwo", "args="], { encoding: "utf8" });
      // A killed process takes a moment to go. One that loops on makes the test time out.
      while (engines().includes(temporary)) await setTimeout(20);
    });
  }
});
