/*---
description: The entries of a Map and the elements of a Set are not counted
features: [Map, Set]
---*/

[new Map(), new Map([["a", 1]]), new Set(), new Set(["a", "b"])].forEach(function (obj, index) {
  assert.sameValue(Object.METHOD(obj), RESULT(0), "Collection " + index + " as created");
  obj.a = 1;
  assert.sameValue(Object.METHOD(obj), RESULT(1), "Collection " + index + " with a property");
});
