import assert from "node:assert/strict";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { Readable } from "node:stream";
import { chunk, once, sumBy } from "es-toolkit";
import { unpackSource } from "../../../native/builder/tarball.ts";
import { filesBelow } from "../../../scripts/lib/files.ts";
import { runInGroup } from "../../../scripts/lib/process-group.ts";
import { makeScratch } from "../../../scripts/lib/scratch.ts";
import { read } from "../../support/files.js";
import { commonFlags, hostObjects } from "./shells.js";

const folders = [
  "built-ins/JSON",
  "built-ins/Array",
  "built-ins/Object",
  "language/arguments-object",
  "language/statements/class",
  "language/expressions/class",
  "language/expressions/object",
];

/** The tests that are meant to run, from the copy of test262 in SpiderMonkey's source. */
const upstreamTests = once(async () => {
  const test262 = path.join(await unpackSource("spidermonkey"), "js/src/tests/test262");
  return folders
    .flatMap((folder) =>
      filesBelow(path.join(test262, folder)).map((file) => path.join(test262, folder, file)),
    )
    .filter((file) => !/\/(shell|browser)\.js$/.test(file))
    .filter((file) => !/^negative:/m.test(fs.readFileSync(file, "utf8")));
});

/** Few enough that an engine which keeps every realm stays small. */
const testsInAProcess = 100;

/** Declares a test that counts, both ways, the objects that test262's own tests make. */
export const itCountsUpstreamObjects = (engine, shell) =>
  it("agrees with Object.keys on the objects of test262's own tests", async () => {
    const runAll = async (files) => {
      const script = path.join(makeScratch(), "count-asserted.js");
      const setup = `${hostObjects[engine]} var files = ${JSON.stringify(files)};`;
      fs.writeFileSync(script, setup + read("test/native/support/count-asserted.js"));
      const ended = await runInGroup(shell(), [...commonFlags[engine], script], {});
      // A test may leave a promise rejected, which a shell reports in its exit status.
      const totals = /^\{"finished".*/m.exec(ended.stdout)?.[0];
      assert.ok(totals && !ended.signal, `From ${files[0]} on:\n${ended.stdout}${ended.stderr}`);
      return JSON.parse(totals);
    };
    const tests = await upstreamTests();
    const results = await Readable.from(chunk(tests, testsInAProcess))
      .map(runAll, { concurrency: os.availableParallelism() })
      .toArray();
    const [finished, objects] = ["finished", "objects"].map((it) => sumBy(results, (r) => r[it]));
    console.log(
      `${finished} of ${tests.length} tests ran to their end, and made ${objects} objects`,
    );
    assert.deepEqual(
      results.flatMap(({ wrong }) => wrong),
      [],
    );
    assert.ok(finished > 0.9 * tests.length && objects > tests.length);
  });
