// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/large-integer-keys.js
/*---
esid: sec-object.size
description: Thousands of integer keys are counted, dense or scattered
flags: [noStrict]
features: [Object.size]
---*/

var array = [];
var scattered = {};
for (var i = 0; i < 5000; i++) {
  array[i] = scattered[i * 9973 + 1] = i;
}

assert.sameValue(Object.size(scattered), 5000, "Scattered over an object: Object.size(scattered)");
assert.sameValue(Object.size(array), 5000, "A dense array: Object.size(array)");

delete array[1234];
array.a = array.b = 1;
assert.sameValue(
  Object.size(array),
  5001,
  "With one hole and two named properties: Object.size(array)"
);

for (i = 1; i < 5000; i++) delete scattered[i * 9973 + 1];
assert.sameValue(Object.size(scattered), 1, "One left of those scattered: Object.size(scattered)");

delete scattered[1];
assert.sameValue(Object.size(scattered), 0, "None left: Object.size(scattered)");
