// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/primitive-number.js
/*---
esid: sec-object.size
description: A Number has no keys
features: [Object.size]
---*/

[0, 1, -1, 42, 0.5, NaN, Infinity, -Infinity].forEach(function (number) {
  assert.sameValue(Object.size(number), 0, "number = " + number + ": Object.size(number)");
});
assert.sameValue(Object.size(-0), 0, "Object.size(-0)");
