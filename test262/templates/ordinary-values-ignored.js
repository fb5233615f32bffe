/*---
description: The value of a property has no effect
---*/

[undefined, null, false, 0, NaN, "", [], {}, function () {}].forEach(function (value, index) {
  assert.sameValue(Object.METHOD({ a: value }), RESULT(1), "Value " + index);
  var hidden = Object.defineProperty({}, "a", { value: value });
  assert.sameValue(Object.METHOD(hidden), RESULT(0), "Value " + index + ", non-enumerable");
});
