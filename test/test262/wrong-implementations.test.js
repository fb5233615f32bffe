import assert from "node:assert/strict";
import path from "node:path";
import vm from "node:vm";
import { read } from "../support/files.js";
import { allFailures, failures, plainTests, suite, testsOf } from "../support/realm.js";
import { fastPaths, fastPathsOf, ofCrowds } from "./support/wrong-fast-paths.js";
import { historiesOf } from "./support/wrong-histories.js";
import { isLateBound, mistakesOf } from "./support/wrong-implementations.js";
import { wrongPrelude } from "./support/wrong-prelude.js";
import { stagingMistakesOf } from "./support/wrong-staging.js";

const replacesBuiltIns = ({ file }) => file.includes("replaced-");
const kindOf = ({ file }) => /keys-of-(.+)\.js/.exec(file)?.[1];
// Only a kind's own realm has walks. Both methods take the same ones, and isEmpty shows less.
const historiesFor = (test) =>
  test.file.includes("isEmpty/keys-of")
    ? Object.keys({ ...ofCrowds, ...historiesOf[kindOf(test)] })
    : [];

// The files of both methods and realms take the same steps, and isEmpty shows least of a wrong
// count. So one kind stands for the rest, but for isEmpty in its own realm.
const sweeps = suite.filter(({ file }) => /isEmpty\/keys-of|keys-of-object/.test(file));

const nameOf = ({ file }) => path.posix.basename(file);
const subjectOf = (name = "") => name.split("-")[0];
const wordsIn = (text) => new Set(text.toLowerCase().match(/[a-z]{3,}|\d+/g));
const titles = new Map(
  plainTests.map((test) => [
    test,
    wordsIn(nameOf(test) + /description: (.+)/.exec(read("test262", test.file))[1]),
  ]),
);

/** For each mistake so far, the name of the file that rejected it. */
const rejectedBy = new Map();

/**
 * Only to save time, an order in which to try the tests. First comes the one that caught the mistake
 * in the other method. Then come those whose titles share rare words with it, and those on the
 * subject that caught the row above. The slowest come last, unless the mistake is of their kind.
 */
const likeliestFirst = (tests, mistake) => {
  const subject = subjectOf([...rejectedBy.values()].at(-1));
  const sharing = [...wordsIn(mistake)].map((word) =>
    tests.filter((test) => titles.get(test).has(word)),
  );
  const scoreOf = (test) => {
    if (nameOf(test) === rejectedBy.get(mistake)) return 10;
    let score = subjectOf(nameOf(test)) === subject ? 0.3 : 0;
    for (const group of sharing) if (group.includes(test)) score += 1 / group.length;
    if (titles.get(test).has("16")) return score + (/\bbits?\b/.test(mistake) ? 1 : -2);
    const isSlow = /large|repeated|hot/.test(nameOf(test));
    return isSlow && !/large|change|hot|cache|remember/.test(mistake) ? score - 1 : score;
  };
  const scores = new Map(tests.map((test) => [test, scoreOf(test)]));
  return tests.toSorted((a, b) => scores.get(b) - scores.get(a));
};

/** A row that uses a name which it lacks would fail any test, and so show nothing of the suite. */
const brokenRow = / is not defined$/;

/** A test that passes if the method is right on any of a few inputs. */
const isEverRight = (method) => ({
  file: "No input gets the right answer",
  code: new vm.Script(`if (![{}, { a: 1 }, [], "a", 1, new Proxy({}, {})].some((o) => {
    var { length } = Object.keys(o);
    try { return Object.${method}(o) == ${method === "size" ? "length" : "!length"}; } catch {}
  })) throw new Error();`),
});

describe("each mistake", () => {
  for (const method of ["size", "isEmpty"]) {
    it(`of ${method} is right on some input`, async () => {
      const neverRight = [];
      for (const mistake of [...mistakesOf(method), ...Object.keys(fastPaths)]) {
        const failed = await allFailures(wrongPrelude(method, mistake), [isEverRight(method)]);
        if (failed.length > 0) neverRight.push(mistake);
      }
      assert.deepEqual(neverRight, []);
    });
  }
});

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
        assert.doesNotMatch(rejection, brokenRow);
        rejectedBy.set(mistake, path.posix.basename(rejection.split(":")[0]));
      });
    }

    for (const test of testsOf(method, sweeps)) {
      it(`rejects each wrong fast path with ${test.file} alone`, async () => {
        const accepted = [];
        for (const mistake of [...fastPathsOf(kindOf(test)), ...historiesFor(test)]) {
          const rejection = await allFailures(wrongPrelude(method, mistake), [test]);
          if (rejection.length === 0) accepted.push(mistake);
          else assert.doesNotMatch(rejection[0], brokenRow, mistake);
        }
        assert.deepEqual(accepted, []);
      });
    }
  }

  for (const [name, mistakes] of Object.entries(stagingMistakesOf)) {
    it(`rejects each wrong birth or kept count with ${name} alone`, async () => {
      const tests = suite.filter(({ file }) => file.endsWith(`/${name}`));
      const method = name.split("/")[0];
      for (const mistake of Object.keys(mistakes)) {
        const [rejection = "It passes"] = await allFailures(wrongPrelude(method, mistake), tests);
        assert.match(rejection, new RegExp(`: Object\\.${method}\\(o\\) Expected`), mistake);
      }
    });
  }
});
