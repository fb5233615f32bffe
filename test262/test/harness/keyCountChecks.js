// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
/*---
description: A check from keyCountChecks accepts the right result, and throws for any other
includes: [keyCountChecks.js]
features: [Symbol]
---*/

var results = [];
Object.counted = function () {
  return results.shift();
};

function checkOnce(resultForNone, count, result) {
  results = [result];
  keyCountChecks("counted", resultForNone).siteFor(false)({}, count, "A history");
}

checkOnce(0, 2, 2);
checkOnce(true, 2, false);
checkOnce(true, 0, true);

[
  [0, 2, 1],
  [0, 2, "2"],
  [0, 0, -0],
  [true, 2, true],
  [true, 0, 1]
].forEach(function (row) {
  assert.throws(
    Test262Error,
    function () {
      checkOnce(row[0], row[1], row[2]);
    },
    "The result " + row[2] + " for " + row[1] + " keys"
  );
});

results = [1, 1, 0, 1];
assert.throws(
  Test262Error,
  function () {
    keyCountChecks("counted", 0).newSite(4)({}, 1, "A history");
  },
  "One wrong result among the calls that warm a site"
);

assert.sameValue(
  keysToTry({ integerKeys: ["1"], specialKeys: ["length"] })
    .map(String)
    .join(),
  "a,Symbol(a),1,length",
  "The keys of a kind"
);
