/*---
description: A resized ArrayBuffer and its out-of-bounds DataView are counted like any other object
features: [ArrayBuffer, DataView, resizable-arraybuffer]
---*/

var buffer = new ArrayBuffer(4, { maxByteLength: 8 });
var objects = [buffer, new DataView(buffer, 0, 4)];

function check(count, when) {
  objects.forEach(function (obj) {
    assert.sameValue(Object.METHOD(obj), RESULT(count), obj.constructor.name + " " + when);
  });
}

check(0, "as created");
buffer.resize(2);
check(0, "after shrinking");
objects[0].a = objects[1].a = 1;
check(1, "with a named property");
