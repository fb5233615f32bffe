// The example of docs/conformance.md that tests core-js's Object.keysLength.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { inProject } from "../../scripts/lib/project.ts";
import { read } from "../support/files.js";

const section = /### Under another name\n([^]+?)\n#/.exec(read("docs/conformance.md"))[1];
const [install, bundle, test, generate] = section.match(/^np[mx] .+/gm);

const run = (command) => spawnSync(command, { cwd: inProject(), shell: true, encoding: "utf8" });

const mustPass = (command) => {
  const { status, stderr } = run(command);
  assert.equal(status, 0, stderr);
};

describe("the manual's example with core-js", () => {
  it("ends with the failures that the manual names", function () {
    // It starts a process for each of about 400 tests.
    this.timeout(600_000);
    mustPass(install);
    mustPass(bundle);
    const { status, stdout } = run(test);
    assert.equal(status, 1);
    const failed = new Set(stdout.match(/(?<=^FAIL .*\/keysLength\/)\S+/gm));
    assert.deepEqual([...failed].sort(), section.match(/(?<=`)[\w-]+\.js(?=`)/g).sort());
    assert.match(stdout, /\n\d{3} passed, \d failed\n$/);
  });

  it("writes the tests", () => {
    const out = inProject(generate.split(" ").at(-1));
    fs.rmSync(out, { recursive: true, force: true });
    mustPass(generate);
    assert.match(read(out, "test/built-ins/Object/keysLength/name.js"), /"keysLength"/);
  });
});
