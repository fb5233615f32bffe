/*---
description: Optimized code does not assume that the result stays near those that it has seen
only: size
flags: [noStrict]
---*/

// A compiler that gives the result too narrow a range would turn a comparison into a constant.
function isExtreme(obj) {
  var size = Object.METHOD(obj);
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
