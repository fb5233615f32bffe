/*---
description: The bytes of an ArrayBuffer or DataView are not counted
features: [ArrayBuffer, DataView]
---*/

[new ArrayBuffer(8), new DataView(new ArrayBuffer(8), 4)].forEach(function (obj, index) {
  assert.sameValue(Object.METHOD(obj), RESULT(0), "Object " + index + " as created");
  obj.a = 1;
  assert.sameValue(Object.METHOD(obj), RESULT(1), "Object " + index + " with a property");
});
