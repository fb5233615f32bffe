// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/slots-buffer.js
/*---
esid: sec-object.size
description: The bytes of an ArrayBuffer or DataView are not counted
features: [Object.size, ArrayBuffer, DataView]
---*/

[new ArrayBuffer(8), new DataView(new ArrayBuffer(8), 4)].forEach(function (obj, index) {
  assert.sameValue(Object.size(obj), 0, "Object " + index + " as created");
  obj.a = 1;
  assert.sameValue(Object.size(obj), 1, "Object " + index + " with a property");
});
