/*---
description: The keys of nested objects are not counted
only: size
---*/

var cyclic = {};
cyclic.self = cyclic;

assert.sameValue(Object.METHOD({ a: { b: 1, c: 2 } }), RESULT(1), "A nested object");
assert.sameValue(Object.METHOD({ a: [1, 2, 3] }), RESULT(1), "A nested array");
assert.sameValue(Object.METHOD(cyclic), RESULT(1), "An object that contains itself");
