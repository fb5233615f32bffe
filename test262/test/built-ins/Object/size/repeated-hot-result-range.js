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
    if (isExtreme(small)) throw new Test262Error("One key, in round " + round);
  }
  assert(isExtreme({}), "No keys, in round " + round);
  assert(isExtreme(large), "70,000 keys, in round " + round);
}
