// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/repeated-hot-result-range.js
/*---
esid: sec-object.size
description: Optimized code does not assume that the result stays near those that it has seen
flags: [noStrict]
features: [Object.size]
---*/

// A compiler that gives the result too narrow a range would turn a comparison into a constant.
function isExtreme(obj) {
  var size = Object.size(obj);
  return size === 0 || size === 70000;
}

var small = { a: 1 };
var large = new Array(70001).join("a");

for (var round = 0; round < 5; round++) {
  for (var i = 0; i < 20000; i++) {
    var extreme = isExtreme(small);
    if (extreme)
      assert.sameValue(
        extreme,
        false,
        "Round " + round + ": whether Object.size({ a: 1 }) is 0 or 70,000"
      );
  }
  assert.sameValue(isExtreme({}), true, "Round " + round + ": whether Object.size({}) is 0");
  assert.sameValue(
    isExtreme(large),
    true,
    "Round " + round + ": whether Object.size(large) is 70,000"
  );
}
