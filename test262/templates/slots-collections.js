/*---
description: The entries of a Map and the elements of a Set are not counted
features: [Map, Set]
---*/

[new Map(), new Map([["a", 1]]), new Set(), new Set(["a", "b"])].forEach(function (obj) {
  var name = "A " + obj.constructor.name + " of " + obj.size;
  assert.sameValue(Object.METHOD(obj), RESULT(0), name + " as created");
  obj.a = 1;
  assert.sameValue(Object.METHOD(obj), RESULT(1), name + " with a property");
});
