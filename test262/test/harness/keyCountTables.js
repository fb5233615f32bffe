// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
/*---
description: keyCountTables throws for a method that keeps its answer from the 100th call on an object
includes: [keyCountChecks.js, keyCountWalker.js, keyCountTables.js]
features: [Symbol]
---*/

[0, true].forEach(function (resultForNone) {
  var last = {};
  var wasWrong = [];
  Object.counted = function (obj) {
    var count = Object.keys(obj).length;
    var right = resultForNone === 0 ? count : count === 0;
    if (obj !== last.obj) last = { obj: obj, calls: 0 };
    if (++last.calls <= 100) last.result = right;
    wasWrong.push(last.result !== right);
    return last.result;
  };

  assert.throws(
    Test262Error,
    function () {
      keyCountTables("counted", resultForNone, { empty: "{}", value: "i" });
    },
    "A method that returns " + resultForNone + " for no keys"
  );
  assert.sameValue(wasWrong.indexOf(true), wasWrong.length - 1, "The first wrong call is the last");
});
