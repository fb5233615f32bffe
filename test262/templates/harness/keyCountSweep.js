/*---
description: keyCountSweep throws for a method that counts a wrong key, at the first object that has one
includes: [keyCountChecks.js, keyCountSweep.js]
features: [Symbol]
---*/

var mistakes = {
  "counts Symbols": function (obj) {
    return Object.keys(obj).length + Object.getOwnPropertySymbols(obj).length;
  },
  "counts non-enumerable keys": function (obj) {
    return Object.getOwnPropertyNames(obj).length;
  },
  "counts inherited keys": function (obj) {
    return Object.keys(obj).length + Object.keys(Object.getPrototypeOf(obj) || {}).length;
  }
};

Object.keys(mistakes).forEach(function (mistake) {
  [0, true].forEach(function (resultForNone) {
    var wasWrong = [];
    Object.counted = function (obj) {
      var count = mistakes[mistake](obj);
      var result = resultForNone === 0 ? count : count === 0;
      var right = Object.keys(obj).length;
      wasWrong.push(result !== (resultForNone === 0 ? right : right === 0));
      return result;
    };

    assert.throws(
      Test262Error,
      function () {
        keyCountSweep("counted", resultForNone, { subjects: [{ source: "{}", keys: [] }] });
      },
      "A method that " + mistake
    );
    assert.sameValue(
      wasWrong.indexOf(true),
      wasWrong.length - 1,
      "The first wrong call of a method that " + mistake + " is its last"
    );
  });
});
