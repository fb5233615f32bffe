// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/slots-buffer-shared.js
/*---
esid: sec-object.isempty
description: The bytes of a SharedArrayBuffer or of its DataView are not counted
features: [Object.isEmpty, DataView, SharedArrayBuffer]
---*/

[new SharedArrayBuffer(8), new DataView(new SharedArrayBuffer(8))].forEach(function (obj) {
  assert.sameValue(
    Object.isEmpty(obj),
    true,
    obj.constructor.name + " as created: Object.isEmpty(obj)"
  );
  obj.a = 1;
  assert.sameValue(
    Object.isEmpty(obj),
    false,
    obj.constructor.name + " with a property: Object.isEmpty(obj)"
  );
});
