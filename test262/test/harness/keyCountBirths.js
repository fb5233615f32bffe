// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
/*---
description: Each check from keyCountBirths throws for a method that is wrong about what JSON.parse makes
includes: [keyCountChecks.js, keyCountWalker.js, keyCountBirths.js]
features: [Symbol]
---*/

var parse = JSON.parse;
var parsed;
JSON.parse = function (text, reviver) {
  return (parsed = parse(text, reviver));
};

var isWrong = true;
Object.counted = function (obj) {
  return Object.keys(obj).length + (isWrong && obj === parsed ? 1 : 0);
};

var births = keyCountBirths("counted", 0);
assert.throws(Test262Error, births.checkEach, "checkEach");
assert.throws(Test262Error, births.checkHot, "checkHot");
assert.throws(Test262Error, births.checkWalks, "checkWalks");

isWrong = false;
assert.throws(
  Test262Error,
  function () {
    births.checkAround(function () {
      isWrong = true;
    });
  },
  "checkAround"
);
assert(isWrong, "checkAround throws only after the event");
