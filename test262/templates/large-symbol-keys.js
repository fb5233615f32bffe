/*---
description: In a large object, Symbol keys are still not counted
flags: [noStrict]
features: [Symbol]
---*/

var obj = {};
for (var i = 0; i < 2000; i++) obj[Symbol()] = i;
assert.sameValue(Object.METHOD(obj), RESULT(0), "Symbol keys alone");

obj.last = 1;
assert.sameValue(Object.METHOD(obj), RESULT(1), "One String key, after all the others");
