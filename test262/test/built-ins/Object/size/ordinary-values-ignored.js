// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/ordinary-values-ignored.js
/*---
esid: sec-object.size
description: The value of a property has no effect
features: [Object.size]
---*/

[undefined, null, false, 0, NaN, "", [], {}, function () {}].forEach(function (value) {
  var name =
    "value = " + (typeof value === "number" ? value : JSON.stringify(value) || typeof value);
  assert.sameValue(Object.size({ a: value }), 1, name + ": Object.size({ a: value })");
  var hidden = Object.defineProperty({}, "a", { value: value });
  assert.sameValue(Object.size(hidden), 0, name + ", non-enumerable: Object.size(hidden)");
});
