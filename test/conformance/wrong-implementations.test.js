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
const isSweep = ({ file }) => file.startsWith("test/staging/");
const kindOf = ({ file }) => /keys-of-(.+)\.js/.exec(file)?.[1];

const plainTests = suite.filter((test) => !isSweep(test));

// The files of both methods and realms take the same steps, and isEmpty shows least of a wrong
// count. So one kind stands for the rest, but for isEmpty in its own realm.
const sweeps = suite.filter(({ file }) => /isEmpty\/keys-of|keys-of-object/.test(file));

const wordsIn = (text) => new Set(text.toLowerCase().match(/[a-z]{3,}|\d+/g));
const titles = new Map(
  plainTests.map(({ file }) => [
    file,
    wordsIn(path.basename(file) + /description: (.+)/.exec(read("test262", file))[1]),
  ]),
);
const rejections = new Map();

/**
 * Only to save time. First comes the test that caught the mistake in the other method, then those
 * whose titles share the rarest words with it. A slow test needs more in common than a quick one.
 */
const likeliestFirst = (tests, mistake) => {
  const scores = new Map(tests.map((test) => [test, -costOf(test, mistake)]));
  for (const word of wordsIn(mistake)) {
    const sharing = tests.filter(({ file }) => titles.get(file).has(word));
    for (const test of sharing) scores.set(test, scores.get(test) + 1 / sharing.length);
  }
  const caught = tests.filter(({ file }) =>
    rejections.get(mistake)?.includes(`/${path.basename(file)}`),
  );
  return new Set([...caught, ...tests.toSorted((a, b) => scores.get(b) - scores.get(a))]);
};

/** Tests with 2 ** 16 keys are the slowest, and only a count in too few bits needs them. */
const costOf = ({ file }, mistake) => {
  if (titles.get(file).has("16")) return /bit/.test(mistake) ? -1 : 2;
  return /large|repeated|hot/.test(file) && !/large|change|hot|cache|remember/.test(mistake)
    ? 1
    : 0;
};

describe("the suite", () => {
  it("accepts the table's methods when they make no mistake", async () => {
    assert.deepEqual(await allFailures(wrongPrelude(), [...plainTests, ...sweeps]), []);
  });

  for (const method of ["size", "isEmpty"]) {
    for (const mistake of mistakesOf(method)) {
      it(`rejects a wrong ${method} without the sweeps: ${mistake}`, async () => {
        const judges = testsOf(method, plainTests)
          // Most rows happen to use a replaceable built-in. That must not be what catches them.
          .filter((test) => replacesBuiltIns(test) === isLateBound(mistake));
        const inTurn = likeliestFirst(judges, mistake);
        const { value: rejection } = await failures(wrongPrelude(method, mistake), inTurn).next();
        assert.ok(rejection, "It passes every plain test, so one is missing");
        rejections.set(mistake, rejection);
      });
    }

    for (const test of testsOf(method, sweeps)) {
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
