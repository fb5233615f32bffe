// A test fails only for what its description names. So for a method with one mistake, each file that
// fails must be about that mistake, by the words of its description.
import assert from "node:assert/strict";
import { read } from "../support/files.js";
import { allFailures, plainTests, testsOf } from "../support/realm.js";
import { wrongPrelude } from "./support/wrong-prelude.js";

const subjects = {
  "for…in": /inherit|on the prototype chain|exotic prototype|of Object\.prototype/i,
  "for…in with Object.hasOwn": /Proxy on the prototype/,
  "counts enumerable Symbols": /Symbol/,
  "counts entries": /getter|accessor/,
  "takes null as empty": /null|TypeError belongs/,
  "throws for a Number": /Number|primitive/,
  "takes a String as empty": /String|primitive/,
  "needs a this value": /this value/,
  "skips undefined values": /value|var |declaration/,
  "takes a Date as filled": /Date/,
  "a Map's entries too": /Map|collection/,
  "a RegExp's lastIndex": /lastIndex/,
  "a typed array's elements alone": /named propert/,
  "crashes on a missing descriptor": /descri|deleted|every String key/i,
  "is enumerable": /non-enumerable, configurable data property/,
};

// Most rows happen to make this second mistake too.
const usesReplacedBuiltIn = /The global \w+ was used|A replaced method was called/;

// The long tests would take ten times as long.
const tests = testsOf("size", plainTests).filter(({ isLong }) => !isLong);

describe("a method with one mistake fails only the tests of it:", () => {
  for (const [mistake, subject] of Object.entries(subjects)) {
    it(mistake, async () => {
      const descriptions = (await allFailures(wrongPrelude("size", mistake), tests))
        .filter((failure) => !usesReplacedBuiltIn.test(failure))
        .map((failure) => /description: (.+)/.exec(read("test262", failure.split(":")[0]))[1]);
      assert.notDeepEqual(descriptions, []);
      assert.deepEqual(
        descriptions.filter((it) => !subject.test(it)),
        [],
      );
    });
  }
});
