/*---
description: A Number has no keys
---*/

[0, 1, -1, 42, 0.5, NaN, Infinity, -Infinity].forEach(function (number) {
  assert.sameValue(Object.METHOD(number), RESULT(0), "number = " + number);
});
assert.sameValue(Object.METHOD(-0), RESULT(0));
