// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/slots-buffer-detached.js
/*---
esid: sec-object.isempty
description: A detached ArrayBuffer and its DataView are counted like any other object
includes: [detachArrayBuffer.js]
features: [Object.isEmpty, ArrayBuffer, DataView]
---*/

var buffer = new ArrayBuffer(4);
var objects = [buffer, new DataView(buffer, 0, 4)];

function check(count, when) {
  objects.forEach(function (obj) {
    assert.sameValue(
      Object.isEmpty(obj),
      count === 0,
      obj.constructor.name + " " + when + ": Object.isEmpty(obj)"
    );
  });
}

check(0, "as created");
$DETACHBUFFER(buffer);
check(0, "after detaching");
objects[0].a = objects[1].a = 1;
check(1, "with a named property");
