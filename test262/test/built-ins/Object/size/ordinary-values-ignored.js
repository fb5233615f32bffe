// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/ordinary-values-ignored.js
/*---
esid: sec-object.size
description: The value of a property has no effect
features: [Object.size]
---*/

[undefined, null, false, 0, NaN, "", [], {}, function () {}].forEach(function (value, index) {
  assert.sameValue(Object.size({ a: value }), 1, "Value " + index);
  var hidden = Object.defineProperty({}, "a", { value: value });
  assert.sameValue(Object.size(hidden), 0, "Value " + index + ", non-enumerable");
});
