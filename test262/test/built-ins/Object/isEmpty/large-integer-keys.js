// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/large-integer-keys.js
/*---
esid: sec-object.isempty
description: Thousands of integer keys are counted, dense or scattered
flags: [noStrict]
features: [Object.isEmpty]
---*/

var array = [];
var scattered = {};
for (var i = 0; i < 5000; i++) {
  array[i] = scattered[i * 9973 + 1] = i;
}

assert.sameValue(
  Object.isEmpty(scattered),
  false,
  "Scattered over an object: Object.isEmpty(scattered)"
);
assert.sameValue(Object.isEmpty(array), false, "A dense array: Object.isEmpty(array)");

delete array[1234];
array.a = array.b = 1;
assert.sameValue(
  Object.isEmpty(array),
  false,
  "With one hole and two named properties: Object.isEmpty(array)"
);

for (i = 1; i < 5000; i++) delete scattered[i * 9973 + 1];
assert.sameValue(
  Object.isEmpty(scattered),
  false,
  "One left of those scattered: Object.isEmpty(scattered)"
);

delete scattered[1];
assert.sameValue(Object.isEmpty(scattered), true, "None left: Object.isEmpty(scattered)");
