/*---
description: The value of a property has no effect
---*/

[undefined, null, false, 0, NaN, "", [], {}, function () {}].forEach(function (value) {
  var name =
    "value = " + (typeof value === "number" ? value : JSON.stringify(value) || typeof value);
  assert.sameValue(Object.METHOD({ a: value }), RESULT(1), name);
  var hidden = Object.defineProperty({}, "a", { value: value });
  assert.sameValue(Object.METHOD(hidden), RESULT(0), name + ", non-enumerable");
});
