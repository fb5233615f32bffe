import assert from "node:assert/strict";
import path from "node:path";
import v8 from "node:v8";
import { read } from "../support/files.js";
import { allFailures, failures, suite, testsOf } from "../support/realm.js";
import { fastPathsOf } from "../support/wrong-fast-paths.js";
import { isLateBound, mistakesOf } from "../support/wrong-implementations.js";
import { wrongPrelude } from "../support/wrong-prelude.js";

// Left to itself, V8 lets used realms pile up to a gigabyte, and this file takes twice as long.
v8.setFlagsFromString("--heap-growing-percent=50");

const replacesBuiltIns = ({ file }) => file.includes("replaced-");
const kindOf = ({ file }) => /keys-of-(.+)\.js/.exec(file)?.[1];

const titles = new Map(
  suite.map(({ file }) => [file, file + /description: .+/.exec(read("test262", file))[0]]),
);
const rejections = new Map();

/**
 * Only to save time. First comes the test that caught the mistake in the other method, then those that
 * share a rare word with it, then the rest from quick to slow.
 */
const likeliestFirst = (tests, mistake) => {
  const named = mistake
    .match(/\w{3,}/g)
    .map((word) => tests.filter(({ file }) => RegExp(`\\b${word}`, "i").test(titles.get(file))))
    .filter((sharing) => sharing.length <= 8)
    .sort((a, b) => a.length - b.length);
  const slowness = (test) => (kindOf(test) ? 2 : Number(/large|repeated|hot/.test(test.file)));
  return new Set([
    ...tests.filter(({ file }) => rejections.get(mistake)?.includes(`/${path.basename(file)}`)),
    ...named.flat(),
    ...tests.toSorted((a, b) => slowness(a) - slowness(b)),
  ]);
};

describe("the suite", () => {
  it("accepts the table's methods when they make no mistake", async () => {
    assert.deepEqual(await allFailures(wrongPrelude()), []);
  });

  for (const method of ["size", "isEmpty"]) {
    for (const mistake of mistakesOf(method)) {
      it(`rejects a wrong ${method}: ${mistake}`, async () => {
        const judges = testsOf(method)
          // Most rows happen to use a replaceable built-in. That must not be what catches them.
          .filter((test) => replacesBuiltIns(test) === isLateBound(mistake));
        const inTurn = likeliestFirst(judges, mistake);
        const { value: rejection } = await failures(wrongPrelude(method, mistake), inTurn).next();
        assert.ok(rejection, "It passes every test, so a test is missing");
        rejections.set(mistake, rejection);
      });
    }

    // The files of both methods and realms take the same steps, and isEmpty shows least of a wrong
    // count. So one kind stands for the rest, but for isEmpty in its own realm.
    const sweeps = testsOf(method).filter(({ file }) =>
      /isEmpty\/keys-of|keys-of-object/.test(file),
    );
    for (const test of sweeps) {
      it(`rejects each wrong fast path with ${test.file} alone`, async () => {
        const accepted = [];
        for (const mistake of fastPathsOf(kindOf(test))) {
          const rejection = await allFailures(wrongPrelude(method, mistake), [test]);
          if (rejection.length === 0) accepted.push(mistake);
        }
        assert.deepEqual(accepted, []);
      });
    }
  }
});
