/*---
description: Replacing Object.size or Object.isEmpty has no effect on the original function
---*/

var original = Object.METHOD;
Object.size = Object.isEmpty = function () {
  throw new Test262Error("A replaced method was called");
};

assert.sameValue(original.call(Object, {}), RESULT(0), "The original Object.METHOD({})");
assert.sameValue(
  original.call(Object, { a: 1 }),
  RESULT(1),
  "The original Object.METHOD({ a: 1 })"
);
