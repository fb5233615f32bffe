// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/slots-buffer.js
/*---
esid: sec-object.size
description: The bytes of an ArrayBuffer or DataView are not counted
features: [Object.size, ArrayBuffer, DataView]
---*/

[new ArrayBuffer(8), new DataView(new ArrayBuffer(8), 4)].forEach(function (obj) {
  assert.sameValue(Object.size(obj), 0, obj.constructor.name + " as created: Object.size(obj)");
  obj.a = 1;
  assert.sameValue(
    Object.size(obj),
    1,
    obj.constructor.name + " with a property: Object.size(obj)"
  );
});
