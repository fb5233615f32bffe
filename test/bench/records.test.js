import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import path from "node:path";
import which from "which";
import { writeAll } from "../../scripts/lib/files.ts";
import { commitOf } from "../../scripts/lib/records.ts";
import { makeScratch } from "../../scripts/lib/scratch.ts";
import { runScript } from "../support/commands.js";

describe("a record's commit", () => {
  before(function () {
    if (!which.sync("git", { nothrow: true })) this.skip();
  });

  const afterWriting = (file) => {
    const folder = makeScratch();
    const settings = ["user.name=a", "user.email=a@example.com", "commit.gpgsign=false"];
    const git = (...args) =>
      execFileSync("git", [...settings.flatMap((it) => ["-c", it]), ...args], {
        cwd: folder,
        encoding: "utf8",
      });
    writeAll([[path.join(folder, "src/old.ts"), "old"]]);
    git("init", "--quiet");
    git("add", ".");
    git("commit", "--quiet", "--message=Start");
    writeAll([[path.join(folder, file), "new"]]);
    return commitOf(folder).replace(git("rev-parse", "HEAD").slice(0, 7), "HEAD");
  };

  for (const [file, expected] of Object.entries({
    "src/old.ts": "HEAD+changes",
    "native/new.c": "HEAD+changes",
    "records/speed/node.json": "HEAD",
    "README.md": "HEAD",
    "docs/performance.md": "HEAD",
    "docs/counting-loop.svg": "HEAD",
  })) {
    it(`is ${expected} after writing ${file}`, () => assert.equal(afterWriting(file), expected));
  }

  it("is unknown outside a repository", () => assert.equal(commitOf(makeScratch()), "unknown"));
});

describe("the benchmark", () => {
  for (const [args, message] of [
    ["--update-docs --engine node --filter size", /leave out --filter/],
    ["--update-docs --engine node --runs 2", /at least 3/],
    ["--update-docs --engine node --engine v8-builtin", /v8-builtin is not built yet/],
    ["--engine hermes", /--engine: "hermes" is not one of node/],
    ["--measure overhead", /needs one of these as --engine: quickjs-builtin/],
  ]) {
    it(`refuses ${args} in one line, before it measures`, () => {
      const env = { XDG_CACHE_HOME: makeScratch() };
      const { status, stdout, stderr } = runScript("bench/speed/main.ts", env, args.split(" "));
      assert.deepEqual([status, stdout, stderr.trim().split("\n").length], [1, "", 1]);
      assert.match(stderr, message);
    });
  }
});
