// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
/*---
description: A walk from keyCountWalker accepts the right result, and throws with its steps for a wrong one
includes: [keyCountChecks.js, keyCountWalker.js]
features: [Symbol]
---*/

var error = 0;
Object.counted = function (obj) {
  return Object.keys(obj).length + error;
};

var walker = keyCountWalker("counted", 0, "A seed", {});
var walk = new walker.Walk(walker.setUp({ source: "{ a: 1, b: 2 }" }));
walk.check().apply(walker.keyEdits.remove, "a").check();
assert.sameValue(Object.keys(walk.obj).join(), "b", "The keys after an edit");

error = 1;
assert.throws(
  Test262Error,
  function () {
    walk.check();
  },
  "A wrong result"
);
assert(String(walk).indexOf('delete o["a"]') > 0, "It names the edit: " + walk);
