/*---
description: keyCountTables throws for a method that keeps its first answer for an object, after 100 calls
includes: [keyCountChecks.js, keyCountWalker.js, keyCountTables.js]
features: [Symbol]
---*/

[0, true].forEach(function (resultForNone) {
  var last = {};
  Object.counted = function (obj) {
    if (obj !== last.obj) last = { obj: obj, count: Object.keys(obj).length, calls: 0 };
    last.calls++;
    return resultForNone === 0 ? last.count : last.count === 0;
  };

  assert.throws(
    Test262Error,
    function () {
      keyCountTables("counted", resultForNone, { empty: "{}", value: "i" });
    },
    "A method that returns " + resultForNone + " for no keys"
  );
  assert(last.calls > 100, "It threw at call " + last.calls + " on the table");
  assert.notSameValue(Object.keys(last.obj).length, last.count, "The table's count by then");
});
