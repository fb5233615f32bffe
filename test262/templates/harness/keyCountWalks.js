/*---
description: keyCountWalks throws for a method that misses an edit, and names the walk's seed
includes: [keyCountChecks.js, keyCountWalker.js, keyCountWalks.js]
features: [Symbol]
---*/

[0, true].forEach(function (resultForNone) {
  var last = {};
  var wasWrong = [];
  // It keeps its answer for the last object that it met.
  Object.counted = function (obj) {
    var count = Object.keys(obj).length;
    var right = resultForNone === 0 ? count : count === 0;
    if (obj !== last.obj) last = { obj: obj, result: right };
    wasWrong.push(last.result !== right);
    return last.result;
  };

  var thrown;
  try {
    keyCountWalks("counted", resultForNone, { subjects: [{ source: "{}", keys: [] }] });
  } catch (error) {
    thrown = error;
  }
  assert(thrown instanceof Test262Error, "It throws a Test262Error, not " + thrown);
  assert(/^Walk from seed \d+ /.test(thrown.message), "It names the seed: " + thrown.message);
  assert.sameValue(wasWrong.indexOf(true), wasWrong.length - 1, "The first wrong call is the last");
});
