// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/slots-buffer-shared.js
/*---
esid: sec-object.isempty
description: The bytes of a SharedArrayBuffer or of its DataView are not counted
features: [Object.isEmpty, DataView, SharedArrayBuffer]
---*/

[new SharedArrayBuffer(8), new DataView(new SharedArrayBuffer(8))].forEach(function (obj, index) {
  assert.sameValue(Object.isEmpty(obj), true, "Object " + index + " as created");
  obj.a = 1;
  assert.sameValue(Object.isEmpty(obj), false, "Object " + index + " with a property");
});
