/*---
description: The bytes of a SharedArrayBuffer or of its DataView are not counted
features: [DataView, SharedArrayBuffer]
---*/

[new SharedArrayBuffer(8), new DataView(new SharedArrayBuffer(8))].forEach(function (obj) {
  assert.sameValue(Object.METHOD(obj), RESULT(0), obj.constructor.name + " as created");
  obj.a = 1;
  assert.sameValue(Object.METHOD(obj), RESULT(1), obj.constructor.name + " with a property");
});
