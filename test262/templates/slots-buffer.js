/*---
description: The bytes of an ArrayBuffer or DataView are not counted
features: [ArrayBuffer, DataView]
---*/

[new ArrayBuffer(8), new DataView(new ArrayBuffer(8), 4)].forEach(function (obj) {
  assert.sameValue(Object.METHOD(obj), RESULT(0), obj.constructor.name + " as created");
  obj.a = 1;
  assert.sameValue(Object.METHOD(obj), RESULT(1), obj.constructor.name + " with a property");
});
