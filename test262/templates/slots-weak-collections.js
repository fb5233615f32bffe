/*---
description: A WeakMap or WeakSet has only the keys that were added to it as properties
features: [WeakMap, WeakSet]
---*/

[new WeakMap([[Object, 1]]), new WeakSet([Object])].forEach(function (obj) {
  assert.sameValue(Object.METHOD(obj), RESULT(0), obj.constructor.name + " as created");
  obj.a = 1;
  assert.sameValue(Object.METHOD(obj), RESULT(1), obj.constructor.name + " with a property");
});
