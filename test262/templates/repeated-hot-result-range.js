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
    var extreme = isExtreme(small);
    if (extreme)
      assert.sameValue(
        extreme,
        false,
        "Round " + round + ": whether Object.METHOD({ a: 1 }) is 0 or 70,000"
      );
  }
  assert.sameValue(isExtreme({}), true, "Round " + round + ": whether Object.METHOD({}) is 0");
  assert.sameValue(
    isExtreme(large),
    true,
    "Round " + round + ": whether Object.METHOD(large) is 70,000"
  );
}
