// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/ordinary-values-ignored.js
/*---
esid: sec-object.isempty
description: The value of a property has no effect
features: [Object.isEmpty]
---*/

[undefined, null, false, 0, NaN, "", [], {}, function () {}].forEach(function (value) {
  var name =
    "value = " + (typeof value === "number" ? value : JSON.stringify(value) || typeof value);
  assert.sameValue(Object.isEmpty({ a: value }), false, name + ": Object.isEmpty({ a: value })");
  var hidden = Object.defineProperty({}, "a", { value: value });
  assert.sameValue(Object.isEmpty(hidden), true, name + ", non-enumerable: Object.isEmpty(hidden)");
});
