/*---
description: Each check from keyCountBirths throws at the first wrong result of a method
includes: [keyCountChecks.js, keyCountWalker.js, keyCountBirths.js]
features: [Symbol]
---*/

var wrongResults = 0;
Object.counted = function (obj) {
  var keys = Object.keys(obj);
  // It is wrong wherever there is the key 404.
  if (keys.indexOf("404") < 0) return keys.length;
  wrongResults++;
  return keys.length + 1;
};

var births = keyCountBirths("counted", 0);
assert.throws(Test262Error, births.checkEach, "checkEach");
assert.throws(Test262Error, births.checkHot, "checkHot");
assert.throws(Test262Error, births.checkWalks, "checkWalks");
assert.sameValue(wrongResults, 3, "The wrong results that it took");
