// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/primitive-number.js
/*---
esid: sec-object.isempty
description: A Number has no keys
features: [Object.isEmpty]
---*/

[0, 1, -1, 42, 0.5, NaN, Infinity, -Infinity].forEach(function (number) {
  assert.sameValue(Object.isEmpty(number), true, "number = " + number + ": Object.isEmpty(number)");
});
assert.sameValue(Object.isEmpty(-0), true, "Object.isEmpty(-0)");
