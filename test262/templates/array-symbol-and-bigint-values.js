/*---
description: A Symbol or BigInt is not taken for a hole
features: [BigInt, Symbol]
---*/

[Symbol(), Symbol.for(""), BigInt(0), BigInt(-1)].forEach(function (value) {
  assert.sameValue(Object.METHOD([value]), RESULT(1), String(value) + " alone");
  assert.sameValue(Object.METHOD([, value]), RESULT(1), String(value) + " after a hole");
  assert.sameValue(Object.METHOD({ a: value }), RESULT(1), String(value) + " in an object");
  var array = [value];
  delete array[0];
  assert.sameValue(Object.METHOD(array), RESULT(0), String(value) + " deleted");
});
