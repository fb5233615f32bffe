// What the commands do to the checkout, seen in a copy that no other test writes to.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { read } from "../support/files.js";
import { canCopyCheckout, copyCheckout, npmRun, timesIn } from "./support/checkout.js";

const describeInCopy = canCopyCheckout() ? describe : describe.skip;

describeInCopy("in a checkout that is built, the runner", () => {
  let copy;
  before(() => void (copy = copyCheckout()));

  it("writes nothing to the checkout, which may be read-only", () => {
    const before = timesIn(copy);
    const { stdout } = npmRun(copy, "test262 -- --engine=engine262-builtin --engine=node");
    assert.match(stdout, /\n6 passed, 0 failed\n$/);
    assert.deepEqual(timesIn(copy), before);
  });

  it("builds the package again if a file of it has changed", () => {
    fs.appendFileSync(path.join(copy, "dist/script/object-size.js"), 'throw "Stale";');
    assert.match(npmRun(copy, "test262").stdout, /\n4 passed, 0 failed\n$/);
  });

  it("replaces the record of the engine that --update-docs ran, and renders them all", () => {
    const records = path.join(copy, "records/matrix");
    const counts = { passed: 7, failed: 8, "expected failure": 9, skipped: 10 };
    const runs = [{ subject: "ES5", ...counts }];
    const old = JSON.stringify({ date: "2000-01-01", commit: "1234abc", version: "1.0", runs });
    fs.rmSync(records, { recursive: true, force: true });
    fs.mkdirSync(records, { recursive: true });
    for (const name of ["mujs.json", "node.json"]) fs.writeFileSync(path.join(records, name), old);

    assert.equal(npmRun(copy, "test262 -- --update-docs --engine=node").status, 0);
    assert.deepEqual(fs.readdirSync(records), ["mujs.json", "node.json"]);
    assert.equal(read(records, "mujs.json"), old);
    const { date, engine } = JSON.parse(read(records, "node.json"));
    assert.equal(engine, `node ${process.versions.node}`);

    const page = read(copy, "docs/conformance.md").replace(/ +/g, " ");
    for (const row of [
      `| \`node\` | ${process.versions.node} | Node build | 2 | 0 | 0 | 0 | ${date}, `,
      `| \`node\` | ${process.versions.node} | portable build | 2 | 0 | 0 | 0 | ${date}, `,
      "| `mujs` | 1.0 | ES5 script | 7 | 8 | 9 | 10 | 2000-01-01, `1234abc` |",
      "| `jsc` | not run | | | | | | |",
    ]) {
      assert.ok(page.includes(row), row);
    }
  });
});

describeInCopy("the commands that build first", () => {
  // This copy's build can only fail, and so cannot go unseen.
  let copy;
  before(() => {
    copy = copyCheckout();
    fs.writeFileSync(path.join(copy, "scripts/build/main.ts"), 'throw "A build was started";');
  });

  it("start the build for a right flag", () => {
    assert.match(npmRun(copy, "test262 -- size/name.js").stderr, /A build was started/);
  });

  for (const script of ["test262", "bench", "site"]) {
    it(`refuse a wrong flag without a build: ${script}`, () => {
      const { stderr } = npmRun(copy, `${script} -- --wrong`);
      assert.equal(stderr, "Unknown option '--wrong'. Try --help.\n");
    });
  }
});
