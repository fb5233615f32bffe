/*---
description: A detached ArrayBuffer and its DataView are counted like any other object
includes: [detachArrayBuffer.js]
features: [ArrayBuffer, DataView]
---*/

var buffer = new ArrayBuffer(4);
var objects = [buffer, new DataView(buffer, 0, 4)];

function check(count, when) {
  objects.forEach(function (obj) {
    assert.sameValue(Object.METHOD(obj), RESULT(count), obj.constructor.name + " " + when);
  });
}

check(0, "as created");
$DETACHBUFFER(buffer);
check(0, "after detaching");
objects[0].a = objects[1].a = 1;
check(1, "with a named property");
