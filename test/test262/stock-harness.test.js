import assert from "node:assert/strict";
import { execSync } from "node:child_process";
import { inProject } from "../../scripts/lib/project.ts";
import { read } from "../support/files.js";
import { folder } from "../support/commands.js";

describe("the stock harness", () => {
  const [, command] = /```sh\s+(.+)/.exec(read("docs/conformance.md"));
  // It leaves its temporary folders behind.
  const env = { ...process.env, TMPDIR: folder, TEMP: folder };
  const run = (text) => execSync(text, { cwd: inProject(), env, encoding: "utf8" });

  it("passes plain tests and sweeps by the first command of docs/conformance.md", () => {
    assert.match(command, /^npx test262-harness /);
    const report = run(command);
    assert.match(report, /^PASS test262.test.built-ins/m);
    assert.match(report, /^PASS test262.test.staging/m);
    assert.match(report, /^0 failed$/m);
  });

  it("exits with an error where they fail", () => {
    const broken = command.replace(/--prelude \S+/, "").replace("*class*", "name");
    assert.throws(() => run(broken), { status: 1, stdout: /^2 failed$/m });
  });
});
