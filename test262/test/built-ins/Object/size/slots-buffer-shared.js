// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/slots-buffer-shared.js
/*---
esid: sec-object.size
description: The bytes of a SharedArrayBuffer or of its DataView are not counted
features: [Object.size, DataView, SharedArrayBuffer]
---*/

[new SharedArrayBuffer(8), new DataView(new SharedArrayBuffer(8))].forEach(function (obj, index) {
  assert.sameValue(Object.size(obj), 0, "Object " + index + " as created");
  obj.a = 1;
  assert.sameValue(Object.size(obj), 1, "Object " + index + " with a property");
});
