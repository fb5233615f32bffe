/*---
description: In a large object, non-enumerable and inherited properties are still not counted
flags: [noStrict]
---*/

var prototype = {};
var obj = Object.create(prototype);
for (var i = 0; i < 2000; i++) {
  prototype["inherited" + i] = i;
  Object.defineProperty(obj, "hidden" + i, { value: i });
  Object.defineProperty(obj, i, { value: i });
}
assert.sameValue(Object.METHOD(obj), RESULT(0), "No enumerable own property");

obj.last = 1;
assert.sameValue(Object.METHOD(obj), RESULT(1), "One, after all the others");
