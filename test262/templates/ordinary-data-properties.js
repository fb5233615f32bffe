/*---
description: Each enumerable data property counts once
---*/

assert.sameValue(Object.METHOD({}), RESULT(0), "No property");
assert.sameValue(Object.METHOD({ a: 1 }), RESULT(1), "One property");
assert.sameValue(Object.METHOD({ a: 1, b: 1, c: 1 }), RESULT(3), "Three with the same value");
