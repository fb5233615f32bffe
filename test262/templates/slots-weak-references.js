/*---
description: The keys of the target of a WeakRef or FinalizationRegistry are not counted
features: [FinalizationRegistry, WeakRef]
---*/

var target = { a: 1, b: 2 };
var registry = new FinalizationRegistry(function () {});
registry.register(target, 1);

[new WeakRef(target), registry].forEach(function (obj) {
  assert.sameValue(Object.METHOD(obj), RESULT(0), obj.constructor.name + " as created");
  obj.a = 1;
  assert.sameValue(Object.METHOD(obj), RESULT(1), obj.constructor.name + " with a property");
});
