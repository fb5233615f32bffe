/*---
description: The bytes of a SharedArrayBuffer or of its DataView are not counted
features: [DataView, SharedArrayBuffer]
---*/

[new SharedArrayBuffer(8), new DataView(new SharedArrayBuffer(8))].forEach(function (obj, index) {
  assert.sameValue(Object.METHOD(obj), RESULT(0), "Object " + index + " as created");
  obj.a = 1;
  assert.sameValue(Object.METHOD(obj), RESULT(1), "Object " + index + " with a property");
});
