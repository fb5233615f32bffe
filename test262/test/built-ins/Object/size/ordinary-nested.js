// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/ordinary-nested.js
/*---
esid: sec-object.size
description: The keys of nested objects are not counted
features: [Object.size]
---*/

var cyclic = {};
cyclic.self = cyclic;

assert.sameValue(
  Object.size({ a: { b: 1, c: 2 } }),
  1,
  "A nested object: Object.size({ a: { b: 1, c: 2 } })"
);
assert.sameValue(Object.size({ a: [1, 2, 3] }), 1, "A nested array: Object.size({ a: [1, 2, 3] })");
assert.sameValue(Object.size(cyclic), 1, "An object that contains itself: Object.size(cyclic)");
